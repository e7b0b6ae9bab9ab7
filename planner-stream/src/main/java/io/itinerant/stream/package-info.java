/** The service: an intake, a Kafka Streams planner and workers, started and stopped together. */
@NullMarked
package io.itinerant.stream;

import org.jspecify.annotations.NullMarked;
