package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.model.Closure;
import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.metrics.PlannerMeters;
import io.itinerant.stream.store.Tables;

/** One task's planner: it sees all that happens in its regions, in one order. */
final class Planner {
    private static final long SWEEP_MILLIS = 5_000;
    private static final long WHILE_HELD_MILLIS = 20;

    private final Clocks clocks;
    private final Activity activity;
    private final Regions regions;
    private final Backlog backlog;
    private final Inquiries inquiries;
    private final RoadClosures roads;
    private final MissingMaps maps;
    private final Concerns concerns;
    private final GraphKeeper graph;
    private final TripKeeper trips;
    private final Refusals refusals;
    private final Results results;
    private final Dispatcher dispatcher;
    private long sweepAt;
    private boolean sweepUnfinished;

    /** Rebuilds what is kept in memory from the tables. A large index is finished over the first ticks. */
    Planner(Tables tables, Outputs outputs, Clocks clocks, Pacing pacing, Activity activity) {
        this.clocks = clocks;
        this.activity = activity;
        regions = new Regions(tables, pacing);
        backlog = new Backlog(tables.work(), clocks, pacing);
        inquiries = new Inquiries(tables, regions, backlog);
        concerns = new Concerns(tables, regions, backlog, inquiries, clocks, pacing);
        roads = new RoadClosures(tables, regions, concerns, outputs, clocks, pacing);
        maps = new MissingMaps(tables, regions, backlog, roads, outputs, clocks);
        graph = new GraphKeeper(tables, regions, concerns, outputs, roads, clocks);
        trips = new TripKeeper(tables, regions, backlog, outputs, maps, clocks);
        refusals = new Refusals(tables.refusals(), outputs, clocks);
        results = new Results(tables, regions, backlog, trips, inquiries, maps, clocks);
        dispatcher =
                new Dispatcher(tables, regions, backlog, results, outputs, inquiries, roads, clocks, pacing, activity);
        graph.restore();
        trips.restore();
        backlog.restore();
        concerns.restore();
        roads.restore();
        maps.restore();
        inquiries.restore();
        refusals.restore();
        finishIndex();
    }

    /** Takes a step, and says whether the index now holds every trip. Until then events are stored, but not weighed. */
    private boolean finishIndex() {
        if (inquiries.isPaused() && trips.indexRestored()) {
            inquiries.resume();
        }
        return !inquiries.isPaused();
    }

    void take(Inbound message) {
        if (message instanceof Inbound.Received received) {
            switch (received.event().type()) {
                case TRIP, PROGRESS -> trips.take(received.event(), received.stamp());
                default -> graph.take(received.event(), received.stamp());
            }
        } else if (message instanceof Inbound.Report report) {
            results.take(report);
        } else if (message instanceof Inbound.MapAnswer answer) {
            Closure asked = answer.job().closure();
            if (asked != null) {
                roads.take(answer, asked);
            } else if (answer.resolution().state() == ClosureResolution.State.RESOLVED) {
                maps.mapFound(answer.job().region());
            }
        } else if (message instanceof Inbound.Refused refused) {
            refusals.take(refused);
        } else {
            sweep();
        }
    }

    /** Does a bounded amount of what is due, so that the transaction stays short. */
    void tick() {
        if (!finishIndex()) {
            return;
        }
        if (clocks.realMillis() >= sweepAt) {
            sweep();
        }
        roads.tick();
        maps.tick();
        inquiries.tick();
        // Read once: a job issued before the offers that concern its trip are weighed would cost a second revision.
        Activity.Pace pace = pace();
        concerns.weighOffers(pace);
        dispatcher.dispatch(pace);
    }

    /** In a hurry there is no grace period, so jobs wait until it is known which trips each closure concerns. */
    private Activity.Pace pace() {
        Activity.Pace pace = activity.pace();
        return pace == Activity.Pace.HURRIED && roads.isBusy() ? Activity.Pace.HELD : pace;
    }

    /** In real time. */
    long nextTickAt() {
        Activity.Pace pace = pace();
        long chores = inquiries.isBusy() ? 0 : Math.min(sweepAt, Math.min(roads.nextTickAt(), maps.nextTickAt()));
        if (pace == Activity.Pace.HELD) {
            return isBusy() ? Math.min(chores, clocks.realMillis() + WHILE_HELD_MILLIS) : chores;
        }
        return Math.min(chores, Math.min(concerns.nextTickAt(pace), dispatcher.nextTickAt(pace)));
    }

    PlannerMeters.Load load() {
        return new PlannerMeters.Load(regions.liveTrips(), backlog.jobsWaiting(), backlog.jobsInFlight());
    }

    boolean isBusy() {
        return sweepUnfinished
                || concerns.hasOffers()
                || inquiries.isBusy()
                || roads.isBusy()
                || maps.isBusy()
                || !backlog.isIdle();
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
