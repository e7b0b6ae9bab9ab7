package io.itinerant.stream.store;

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
public record Work(Reasons pending, Reasons owed, @Nullable Flight flight, int discards, Instant startAt) {
    /** A job that has been issued and not answered, with how often workers have begun it again without a word since, and failed at it. */
    public record Flight(long number, Reasons reasons, int restarts, int failures) {
        public Flight restarted() {
            return new Flight(number, reasons, restarts + 1, failures);
        }

        /** The worker has handed the job back, so it has not died of it. */
        public Flight returned() {
            return new Flight(number, reasons, Math.max(0, restarts - 1), failures);
        }

        public Flight failed() {
            return new Flight(number, reasons, returned().restarts, failures + 1);
        }
    }

    public static Work none(Instant startAt) {
        return new Work(Reasons.NONE, Reasons.NONE, null, 0, startAt);
    }

    public Work withPending(Reasons pending) {
        return new Work(pending, owed, flight, discards, startAt);
    }

    public Work withFlight(Flight flight) {
        return new Work(pending, owed, flight, discards, startAt);
    }

    /** Everything that is pending goes into a job. */
    public Work issued(long number) {
        return new Work(
                Reasons.NONE, Reasons.NONE, new Flight(number, owed.followedBy(pending), 0, 0), discards, startAt);
    }

    public Work answered() {
        return new Work(pending, Reasons.NONE, null, 0, startAt);
    }

    public Work discarded() {
        return new Work(inFlight().followedBy(pending), Reasons.NONE, null, discards + 1, startAt);
    }

    public Work givenUp() {
        return new Work(pending, inFlight().travellers(), null, 0, startAt);
    }

    public Reasons inFlight() {
        return flight == null ? Reasons.NONE : flight.reasons();
    }

    public boolean isIdle() {
        return pending.isEmpty() && flight == null;
    }

    static void write(Out out, Work work) {
        out.with(work.pending, Reasons::write).with(work.owed, Reasons::write);
        out.optional(
                work.flight,
                (o, flight) -> o.number(flight.number())
                        .with(flight.reasons(), Reasons::write)
                        .number(flight.restarts())
                        .number(flight.failures()));
        out.number(work.discards).instant(work.startAt);
    }

    static Work read(In in) {
        return new Work(
                Reasons.read(in),
                Reasons.read(in),
                in.optional(i -> new Flight(i.number(), Reasons.read(i), i.integer(), i.integer())),
                in.integer(),
                in.instant());
    }
}
