package io.itinerant.stream.planner;

import java.time.Duration;

/**
 * How long the planner waits, in real time, and how much it has in flight.
 *
 * @param grace for something unknown that a request names to arrive
 * @param debounce without a new place or link, after which a bulk load is over; also how long a trip that keeps being hit
 *     must be left alone before its next job
 * @param maxDebounce the longest that a trip waits for a lull
 * @param jobTimeout before an unanswered job is issued again. It doubles each time, up to eight times this
 * @param jobsInFlight for each task: this many that fromTraveller wait for, and this many others
 */
public record DispatchSettings(
        Duration grace, Duration debounce, Duration maxDebounce, Duration jobTimeout, int jobsInFlight) {
    public static final DispatchSettings DEFAULT = new DispatchSettings(
            Duration.ofSeconds(2), Duration.ofMillis(250), Duration.ofSeconds(5), Duration.ofSeconds(15), 128);
}
