/** The Kafka Streams planner. It owns graphs and trips, issues jobs and publishes results; it never solves or routes. */
@NullMarked
package io.itinerant.stream.planner;

import org.jspecify.annotations.NullMarked;
