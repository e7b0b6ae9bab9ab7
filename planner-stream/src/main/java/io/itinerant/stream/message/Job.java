package io.itinerant.stream.message;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.TripState;
import java.time.Instant;

/**
 * A trip for a worker to consider.
 *
 * @param graphVersion the worker's replica of the region must be at least this new
 * @param reissued whether an earlier copy went unanswered or failed
 */
public record Job(long number, long graphVersion, boolean reissued, Instant now, TripState trip, int detour)
        implements Task {
    public Job(long number, long graphVersion, boolean reissued, Instant now, TripState trip) {
        this(number, graphVersion, reissued, now, trip, 0);
    }

    public JobId id() {
        return new JobId(trip.request().region(), trip.request().id(), number);
    }

    /** Whether a traveller is waiting for the answer. */
    public boolean awaited() {
        return trip.causedBy(Cause.Type.REQUEST) || trip.causedBy(Cause.Type.PROGRESS);
    }
}
