/**
 * What the intake, the planner and the workers say to each other on the internal topics. The records' simple names and
 * the order of their components are stored.
 */
@NullMarked
package io.itinerant.stream.message;

import org.jspecify.annotations.NullMarked;
