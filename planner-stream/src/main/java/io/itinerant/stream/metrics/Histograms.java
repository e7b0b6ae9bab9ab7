package io.itinerant.stream.metrics;

import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** Timers with fixed buckets, which unlike percentiles can be added up over processes. */
final class Histograms {
    private Histograms() {}

    static Timer.Builder timer(String name) {
        return Timer.builder(name)
                .serviceLevelObjectives(LongStream.of(
                                5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 300_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new));
    }
}
