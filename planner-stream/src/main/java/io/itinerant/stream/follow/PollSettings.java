package io.itinerant.stream.follow;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How a feed is polled.
 *
 * @param timeout for all pages of a poll, from connecting to the last byte
 * @param maxBytes of all pages of a poll, packed or unpacked
 * @param confirmations how many replies in a row make a doubtful one true
 */
public record PollSettings(Duration every, Duration timeout, int maxBytes, int confirmations) {
    private static final Duration MAX_BACKOFF = Duration.ofMinutes(15);
    private static final Duration MAX_RETRY_AFTER = Duration.ofDays(1);

    /** The wait after so many failures in a row, which doubles. {@code jitter} is from 0 to 1. */
    Duration backoff(int failures, Duration retryAfter, double jitter) {
        double ceiling = Math.min(every.toMillis() * Math.pow(2, failures), (double) MAX_BACKOFF.toMillis());
        Duration backoff = Duration.ofMillis((long) (ceiling * (1 + jitter) / 2));
        return Collections.max(List.of(every, backoff, Collections.min(List.of(retryAfter, MAX_RETRY_AFTER))));
    }
}
