package io.itinerant.stream.planner;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.function.LongSupplier;

/** Trip time, which plans are made in, and real time, which the planner waits in. */
record Clocks(InstantSource trip, LongSupplier real) {
    Instant tripNow() {
        return trip.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    long realMillis() {
        return real.getAsLong();
    }
}
