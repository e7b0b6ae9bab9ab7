/** What the intake, the planner and the workers say to each other on the internal topics. */
@NullMarked
package io.itinerant.stream.message;

import org.jspecify.annotations.NullMarked;
