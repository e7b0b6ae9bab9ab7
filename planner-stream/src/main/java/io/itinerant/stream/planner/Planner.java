package io.itinerant.stream.planner;

import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.store.Tables;

/** One task's planner: it sees all that happens in its regions, in one order. */
final class Planner {
    private static final long SWEEP_MILLIS = 5_000;
    private static final long WHILE_HELD_MILLIS = 20;

    private final Clocks clocks;
    private final Activity activity;
    private final Regions regions;
    private final Backlog backlog;
    private final Concerns concerns;
    private final GraphKeeper graph;
    private final TripKeeper trips;
    private final Refusals refusals;
    private final Results results;
    private final Dispatcher dispatcher;
    private long sweepAt;
    private boolean sweepUnfinished;

    /** Rebuilds all that is kept in memory from the tables. */
    Planner(Tables tables, Outputs outputs, Clocks clocks, Pacing pacing, Activity activity) {
        this.clocks = clocks;
        this.activity = activity;
        regions = new Regions(tables, pacing);
        backlog = new Backlog(tables.work(), clocks, pacing);
        concerns = new Concerns(tables, regions, backlog, clocks, pacing);
        graph = new GraphKeeper(tables, regions, concerns, outputs, clocks);
        trips = new TripKeeper(tables, regions, backlog, outputs, clocks);
        refusals = new Refusals(tables.refusals(), outputs, clocks);
        results = new Results(tables, regions, backlog, trips, clocks);
        dispatcher = new Dispatcher(tables, regions, backlog, results, outputs, clocks, pacing, activity);
        graph.restore();
        trips.restore();
        backlog.restore();
        concerns.restore();
        refusals.restore();
    }

    void take(Inbound message) {
        if (message instanceof Inbound.Received received) {
            switch (received.event().type()) {
                case TRIP, PROGRESS -> trips.take(received.event(), received.stamp());
                default -> graph.take(received.event(), received.stamp());
            }
        } else if (message instanceof Inbound.Report report) {
            results.take(report);
        } else if (message instanceof Inbound.Refused refused) {
            refusals.take(refused);
        } else {
            sweep();
        }
    }

    /** Does a bounded amount of what is due, so that the transaction stays short. */
    void tick() {
        if (clocks.realMillis() >= sweepAt) {
            sweep();
        }
        // Read once: a job issued before the offers that concern its trip are weighed would cost a second revision.
        Activity.Pace pace = activity.pace();
        concerns.weighOffers(pace);
        dispatcher.dispatch(pace);
    }

    /** In real time. */
    long nextTickAt() {
        Activity.Pace pace = activity.pace();
        if (pace == Activity.Pace.HELD) {
            return isBusy() ? clocks.realMillis() + WHILE_HELD_MILLIS : sweepAt;
        }
        return Math.min(sweepAt, Math.min(concerns.nextTickAt(pace), dispatcher.nextTickAt(pace)));
    }

    boolean isBusy() {
        return sweepUnfinished || concerns.hasOffers() || !backlog.isIdle();
    }

    private void sweep() {
        boolean graphDone = graph.sweep();
        boolean tripsDone = trips.sweep();
        boolean refusalsDone = refusals.sweep();
        regions.tidy(backlog::hasJobsIn);
        sweepUnfinished = !(graphDone && tripsDone && refusalsDone);
        sweepAt = clocks.realMillis() + (sweepUnfinished ? 0 : SWEEP_MILLIS);
    }
}
