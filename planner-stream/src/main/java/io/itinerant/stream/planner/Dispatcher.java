package io.itinerant.stream.planner;

import io.itinerant.core.model.TripState;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.state.TripWork;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTables;
import java.util.List;
import java.util.Objects;

/** Issues jobs for the trips that are due, and issues unanswered jobs again. */
final class Dispatcher {
    private static final int MAX_PER_TICK = 256;
    private static final long RECHECK_MILLIS = 100;
    /** No region has an empty id. */
    private static final StoreKey LAST_JOB = new StoreKey("", "job");

    private final StoreTables tables;
    private final Regions regions;
    private final Backlog backlog;
    private final ResultHandler results;
    private final Outputs outputs;
    private final ImpactAnalyzer impact;
    private final RoadClosureResolver roads;
    private final Clocks clocks;
    private final DispatchSettings dispatch;
    private final PlannerControl control;
    private long lastJob;

    Dispatcher(
            StoreTables tables,
            Regions regions,
            Backlog backlog,
            ResultHandler results,
            Outputs outputs,
            ImpactAnalyzer impact,
            RoadClosureResolver roads,
            Clocks clocks,
            DispatchSettings dispatch,
            PlannerControl control) {
        this.tables = tables;
        this.regions = regions;
        this.backlog = backlog;
        this.results = results;
        this.outputs = outputs;
        this.impact = impact;
        this.roads = roads;
        this.clocks = clocks;
        this.dispatch = dispatch;
        this.control = control;
        lastJob = Objects.requireNonNullElse(tables.counters().get(LAST_JOB), 0L);
    }

    long nextTickAt(PlannerControl.Mode mode) {
        return backlog.nextDueAt(mode == PlannerControl.Mode.DRAINING);
    }

    void dispatch(PlannerControl.Mode mode) {
        if (mode == PlannerControl.Mode.PAUSED) {
            return;
        }
        boolean draining = mode == PlannerControl.Mode.DRAINING;
        backlog.takeOverdue().forEach(this::reissue);
        backlog.enqueueDue(draining ? Long.MAX_VALUE : clocks.realMillis());
        long before = lastJob;
        for (int left = MAX_PER_TICK; left > 0; left--) {
            StoreKey key = backlog.takeReady();
            if (key == null) {
                break;
            }
            if (!draining && mustWait(key)) {
                backlog.postpone(key, clocks.realMillis() + RECHECK_MILLIS);
            } else {
                impact.catchUp(key);
                backlog.issued(key, ++lastJob);
                control.countJob();
                send(key, Job.Attempt.FIRST);
            }
        }
        if (lastJob != before) {
            tables.counters().put(LAST_JOB, lastJob);
        }
    }

    private boolean mustWait(StoreKey key) {
        RegionState region = regions.of(key.region());
        long waited = backlog.pendingMillis(key);
        if (waited < dispatch.maxDebounce().toMillis() && region.isLoading(clocks.realMillis())) {
            return true;
        }
        // The job would avoid the closure, and its revision could not say why.
        if (waited < dispatch.grace().toMillis()
                && !workOf(key).pending().interactive()
                && roads.isBusyIn(key.region())) {
            return true;
        }
        return waited < dispatch.grace().toMillis()
                && workOf(key).pending().interactive()
                && region.hasUnknownReferences(tables.state(key, List.of()));
    }

    /** Silence alone never gives a job up, since there may be no worker running. */
    private void reissue(StoreKey key) {
        if (flightOf(key).restarts() >= ResultHandler.MAX_ATTEMPTS && backlog.hasTimeoutRun(key)) {
            results.giveUp(key, "each worker that took it up stopped answering");
        } else {
            backlog.awaitAnswer(key);
            send(key, flightOf(key).restarts() > 0 ? Job.Attempt.QUARANTINED : Job.Attempt.RETRY);
        }
    }

    /** A copy carries the trip as it is now, and so also the causes that have come since the job was first issued. */
    private void send(StoreKey key, Job.Attempt attempt) {
        RegionState region = regions.of(key.region());
        region.markVersion(outputs);
        TripWork work = workOf(key);
        TripState trip =
                tables.state(key, work.inFlight().followedBy(work.pending()).causes());
        outputs.job(new Job(
                flightOf(key).number(),
                region.log().version(),
                attempt,
                clocks.tripNow(),
                trip,
                backlog.partitionShiftOf(key)));
    }

    private TripWork workOf(StoreKey key) {
        return Objects.requireNonNull(backlog.workOf(key));
    }

    private TripWork.InFlightJob flightOf(StoreKey key) {
        return Objects.requireNonNull(workOf(key).flight());
    }
}
