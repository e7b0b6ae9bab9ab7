package io.itinerant.stream.state;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is still to be done for a trip.
 *
 * @param pending what calls for a job that has not been issued
 * @param owed the request or progress of a job that was given up. It calls for no job, but goes with the next one
 * @param flight the job that a worker has, if any
 * @param discards how many results in a row were out of date
 * @param startAt the trip's start, by which jobs are ordered
 */
public record TripWork(
        PendingCauses pending, PendingCauses owed, @Nullable InFlightJob flight, int discards, Instant startAt) {
    /** A job that has been issued and not answered, with how often workers have begun it again without a word since, and failed at it. */
    public record InFlightJob(long number, PendingCauses causes, int restarts, int failures) {
        public InFlightJob restarted() {
            return new InFlightJob(number, causes, restarts + 1, failures);
        }

        /** The worker has handed the job back, so it has not died of it. */
        public InFlightJob returned() {
            return new InFlightJob(number, causes, Math.max(0, restarts - 1), failures);
        }

        public InFlightJob failed() {
            return new InFlightJob(number, causes, returned().restarts, failures + 1);
        }
    }

    public static TripWork none(Instant startAt) {
        return new TripWork(PendingCauses.NONE, PendingCauses.NONE, null, 0, startAt);
    }

    public TripWork withPending(PendingCauses pending) {
        return new TripWork(pending, owed, flight, discards, startAt);
    }

    public TripWork withFlight(InFlightJob flight) {
        return new TripWork(pending, owed, flight, discards, startAt);
    }

    /** Everything that is pending goes into a job. */
    public TripWork issued(long number) {
        return new TripWork(
                PendingCauses.NONE,
                PendingCauses.NONE,
                new InFlightJob(number, owed.followedBy(pending), 0, 0),
                discards,
                startAt);
    }

    public TripWork answered() {
        return new TripWork(pending, PendingCauses.NONE, null, 0, startAt);
    }

    public TripWork discarded() {
        return new TripWork(inFlight().followedBy(pending), PendingCauses.NONE, null, discards + 1, startAt);
    }

    public TripWork givenUp() {
        return new TripWork(pending, inFlight().fromTraveller(), null, 0, startAt);
    }

    public PendingCauses inFlight() {
        return flight == null ? PendingCauses.NONE : flight.causes();
    }

    public boolean isIdle() {
        return pending.isEmpty() && flight == null;
    }
}
