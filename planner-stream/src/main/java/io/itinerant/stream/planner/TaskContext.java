package io.itinerant.stream.planner;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.store.StoreTables;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;

/** What the parts of one planner task share. */
record TaskContext(StoreTables tables, Regions regions, Backlog backlog, Outputs outputs, InstantSource tripClock) {
    RegionState region(String id) {
        return regions.of(id);
    }

    /** Trip time, which plans are made in. */
    Instant tripNow() {
        return tripClock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    /** Real time, which the planner waits in. */
    long realMillis() {
        return outputs.context().currentSystemTimeMs();
    }

    /** Calls for a job, for a cause that has arisen at the region's newest version. */
    void mark(TripRequest trip, Cause cause) {
        backlog.mark(trip, cause, region(trip.region()).log().version());
    }
}
