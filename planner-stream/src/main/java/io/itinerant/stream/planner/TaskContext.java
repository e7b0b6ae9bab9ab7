package io.itinerant.stream.planner;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.store.StoreTables;
import java.time.Instant;

/** What the parts of one planner task share. */
record TaskContext(StoreTables tables, Regions regions, Backlog backlog, Outputs outputs, Clocks clocks) {
    RegionState region(String id) {
        return regions.of(id);
    }

    Instant tripNow() {
        return clocks.tripNow();
    }

    long realMillis() {
        return clocks.realMillis();
    }

    /** Calls for a job, for a cause that has arisen at the region's newest version. */
    void mark(TripRequest trip, Cause cause) {
        backlog.mark(trip, cause, region(trip.region()).log().version());
    }
}
