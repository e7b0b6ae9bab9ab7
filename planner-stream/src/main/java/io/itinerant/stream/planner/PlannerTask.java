package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.model.Closure;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.metrics.PlannerMeters;
import io.itinerant.stream.store.StoreTables;
import org.apache.kafka.streams.processor.api.ProcessorContext;

/** One task's planner: it sees all that happens in its regions, in one order. */
final class PlannerTask {
    private static final long SWEEP_MILLIS = 5_000;
    private static final long WHILE_PAUSED_MILLIS = 20;

    private final PlannerControl control;
    private final TaskContext task;
    private final ImpactScanQueue impactScans;
    private final RoadClosureResolver roads;
    private final MissingMapRetries maps;
    private final TimetableRenewals timetables;
    private final ImpactAnalyzer impact;
    private final IgnoredFieldReporter ignored;
    private final GraphUpdater graph;
    private final TripLifecycle trips;
    private final RejectionDeduplicator rejections;
    private final ResultHandler results;
    private final Dispatcher dispatcher;
    private final DeferredMessages deferred;
    private long sweepAt;
    private boolean sweepUnfinished;

    /** Each part rebuilds from the tables what it keeps in memory. A large index is finished over the first ticks. */
    PlannerTask(PlannerTopology topology, ProcessorContext<String, Object> context, StoreTables tables) {
        control = topology.control();
        Backlog backlog = new Backlog(tables.work, context::currentSystemTimeMs);
        task = new TaskContext(
                tables, new Regions(tables), backlog, new Outputs(context, topology), topology.tripClock());
        impactScans = new ImpactScanQueue(task);
        impact = new ImpactAnalyzer(task, impactScans);
        roads = new RoadClosureResolver(task, impact);
        maps = new MissingMapRetries(task, roads);
        timetables = new TimetableRenewals(task);
        ignored = new IgnoredFieldReporter(task);
        graph = new GraphUpdater(task, impact, roads, ignored);
        trips = new TripLifecycle(task, maps, ignored);
        rejections = new RejectionDeduplicator(task);
        results = new ResultHandler(task, trips, impact, maps, roads);
        dispatcher = new Dispatcher(task, results, impact, roads);
        deferred = new DeferredMessages(tables, this::take);
        roads.restore();
        finishIndex();
    }

    /** Takes a step, and says whether the index now holds every trip. Until then events are stored, but not assessed. */
    private boolean finishIndex() {
        if (impactScans.isPaused() && trips.indexRestored()) {
            impactScans.resume();
        }
        return !impactScans.isPaused();
    }

    /** @param lateMillis since the record was written */
    void receive(String routingKey, long offset, byte[] message, long lateMillis) {
        task.backlog().noteDelay(lateMillis);
        deferred.handleOrDefer(routingKey, offset, message);
    }

    private void take(InboxMessage message) {
        if (message instanceof InboxMessage.Received received) {
            switch (received.event().type()) {
                case TRIP, PROGRESS -> trips.take(received.event(), received.source());
                default -> graph.take(received.event(), received.source());
            }
        } else if (message instanceof InboxMessage.Report report) {
            results.take(report);
            if (report instanceof InboxMessage.Solved solved) {
                timetables.plannedOn(solved.job().region(), solved.map());
            }
        } else if (message instanceof InboxMessage.Holding heartbeat) {
            results.take(heartbeat);
        } else if (message instanceof InboxMessage.MapAnswer answer) {
            Closure asked = answer.job().closure();
            if (asked != null) {
                roads.take(answer, asked);
            } else if (answer.resolution().state() == ClosureResolution.State.RESOLVED) {
                maps.mapFound(answer.job().region());
                timetables.seen(answer.job().region(), answer.resolution().map());
            }
        } else if (message instanceof InboxMessage.Rejected rejected) {
            rejections.take(rejected);
        } else {
            sweep();
        }
    }

    /** Does a bounded amount of what is due, so that the transaction stays short. */
    void tick(long lateMillis) {
        task.backlog().noteDelay(lateMillis);
        if (!finishIndex()) {
            return;
        }
        if (task.realMillis() >= sweepAt) {
            sweep();
        }
        deferred.tick();
        roads.tick();
        maps.tick();
        impactScans.tick();
        // Read once: a job issued before the scan for improvements has started would cost a second revision.
        PlannerControl.Mode mode = mode();
        impact.tick(mode);
        dispatcher.dispatch(mode);
    }

    /** While draining there is no grace period, so jobs wait until it is known which trips each closure concerns. */
    private PlannerControl.Mode mode() {
        PlannerControl.Mode mode = control.mode();
        return mode == PlannerControl.Mode.DRAINING && roads.isBusy() ? PlannerControl.Mode.PAUSED : mode;
    }

    /** In real time. */
    long nextTickAt() {
        PlannerControl.Mode mode = mode();
        long housekeeping = impactScans.isBusy() || deferred.isBusy()
                ? 0
                : Math.min(sweepAt, Math.min(roads.nextTickAt(), maps.nextTickAt()));
        if (mode == PlannerControl.Mode.PAUSED) {
            return isBusy() ? Math.min(housekeeping, task.realMillis() + WHILE_PAUSED_MILLIS) : housekeeping;
        }
        return Math.min(housekeeping, Math.min(impact.nextTickAt(mode), dispatcher.nextTickAt(mode)));
    }

    PlannerMeters.Load load() {
        return new PlannerMeters.Load(
                task.regions().liveTrips(),
                task.backlog().jobsWaiting(),
                task.backlog().jobsInFlight());
    }

    boolean isBusy() {
        return sweepUnfinished
                || impact.isBusy()
                || impactScans.isBusy()
                || deferred.isBusy()
                || roads.isBusy()
                || maps.isBusy()
                || !task.backlog().isIdle();
    }

    private void sweep() {
        boolean graphDone = graph.sweep();
        boolean tripsDone = trips.sweep();
        boolean rejectionsDone = rejections.sweep();
        boolean fieldsDone = ignored.sweep();
        timetables.sweep();
        task.regions().tidy(task.backlog()::hasJobsIn);
        sweepUnfinished = !(graphDone && tripsDone && rejectionsDone && fieldsDone);
        sweepAt = task.realMillis() + (sweepUnfinished ? 0 : SWEEP_MILLIS);
    }
}
