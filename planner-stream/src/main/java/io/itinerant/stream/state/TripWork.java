package io.itinerant.stream.state;

import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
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
    public record InFlightJob(long number, PendingCauses reasons, int restarts, int failures) {
        public InFlightJob restarted() {
            return new InFlightJob(number, reasons, restarts + 1, failures);
        }

        /** The worker has handed the job back, so it has not died of it. */
        public InFlightJob returned() {
            return new InFlightJob(number, reasons, Math.max(0, restarts - 1), failures);
        }

        public InFlightJob failed() {
            return new InFlightJob(number, reasons, returned().restarts, failures + 1);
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
        return flight == null ? PendingCauses.NONE : flight.reasons();
    }

    public boolean isIdle() {
        return pending.isEmpty() && flight == null;
    }

    public static void write(Out out, TripWork work) {
        out.with(work.pending, PendingCauses::write).with(work.owed, PendingCauses::write);
        out.optional(
                work.flight,
                (o, flight) -> o.number(flight.number())
                        .with(flight.reasons(), PendingCauses::write)
                        .number(flight.restarts())
                        .number(flight.failures()));
        out.number(work.discards).instant(work.startAt);
    }

    public static TripWork read(In in) {
        return new TripWork(
                PendingCauses.read(in),
                PendingCauses.read(in),
                in.optional(i -> new InFlightJob(i.number(), PendingCauses.read(i), i.integer(), i.integer())),
                in.integer(),
                in.instant());
    }
}
