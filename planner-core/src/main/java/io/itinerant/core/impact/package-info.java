/** Which trips a change of the graph concerns, and how to say so. No Kafka, no routing, no solving. */
@NullMarked
package io.itinerant.core.impact;

import org.jspecify.annotations.NullMarked;
