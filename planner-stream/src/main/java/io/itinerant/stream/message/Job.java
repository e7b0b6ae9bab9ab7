package io.itinerant.stream.message;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.TripState;
import java.time.Instant;

/**
 * A trip for a worker to consider.
 *
 * @param graphVersion the worker's replica of the region must be at least this new
 */
public record Job(long number, long graphVersion, Attempt attempt, Instant now, TripState trip, int partitionShift)
        implements WorkerJob {
    /** What became of the job's earlier copies. */
    public enum Attempt {
        FIRST,
        /** One went unanswered or failed. */
        RETRY,
        /** A worker began one and was not heard from again. This one runs alone, so that no other shares the blame. */
        QUARANTINED
    }

    public boolean reissued() {
        return attempt != Attempt.FIRST;
    }

    public JobId id() {
        return new JobId(trip.request().region(), trip.request().id(), number);
    }

    /** Whether a traveller is waiting for the answer. */
    public boolean interactive() {
        return trip.causedBy(Cause.Type.REQUEST) || trip.causedBy(Cause.Type.PROGRESS);
    }
}
