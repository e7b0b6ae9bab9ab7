package io.itinerant.stream.planner;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.TripState;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.state.TripWork;
import io.itinerant.stream.store.StoreKey;
import java.util.List;
import java.util.Objects;

/** Issues jobs for the trips that are due, and issues unanswered jobs again. */
final class Dispatcher {
    private static final int MAX_PER_TICK = 256;
    private static final long RECHECK_MILLIS = 100;
    /** No region has an empty id. */
    private static final StoreKey LAST_JOB = new StoreKey("", "job");

    private final TaskContext task;
    private final ResultHandler results;
    private final ImpactAnalyzer impact;
    private final RoadClosureResolver roads;
    private long lastJob;

    Dispatcher(TaskContext task, ResultHandler results, ImpactAnalyzer impact, RoadClosureResolver roads) {
        this.task = task;
        this.results = results;
        this.impact = impact;
        this.roads = roads;
        lastJob = Objects.requireNonNullElse(task.tables().counters.get(LAST_JOB), 0L);
    }

    long nextTickAt(PlannerControl.Mode mode) {
        return task.backlog().nextDueAt(mode == PlannerControl.Mode.DRAINING);
    }

    void dispatch(PlannerControl.Mode mode) {
        if (mode == PlannerControl.Mode.PAUSED) {
            return;
        }
        boolean draining = mode == PlannerControl.Mode.DRAINING;
        task.backlog().takeOverdue().forEach(this::reissue);
        task.backlog().enqueueDue(draining ? Long.MAX_VALUE : task.realMillis());
        long before = lastJob;
        for (int left = MAX_PER_TICK; left > 0; left--) {
            StoreKey key = task.backlog().takeReady();
            if (key == null) {
                break;
            }
            if (!draining && mustWait(key)) {
                task.backlog().postpone(key, task.realMillis() + RECHECK_MILLIS);
            } else {
                impact.catchUp(key);
                task.backlog().issued(key, ++lastJob);
                send(key, Job.Attempt.FIRST);
            }
        }
        if (lastJob != before) {
            task.tables().counters.put(LAST_JOB, lastJob);
        }
    }

    private boolean mustWait(StoreKey key) {
        RegionState region = task.region(key.region());
        long waited = task.backlog().pendingMillis(key);
        if (waited < DispatchLimits.MAX_DEBOUNCE_MILLIS && region.isLoading(task.realMillis())) {
            return true;
        }
        boolean interactive = task.backlog().requireWork(key).pending().interactive();
        if (!interactive && waited < DispatchLimits.MAX_CLOSURE_LOAD_MILLIS && roads.isLoading(region)) {
            return true;
        }
        if (waited >= DispatchLimits.GRACE_MILLIS) {
            return false;
        }
        // A background job would avoid an unresolved closure, and its revision could not say why.
        return interactive
                ? region.hasUnknownReferences(task.tables().state(key, List.of()))
                : roads.isBusyIn(key.region());
    }

    /** Silence alone never gives a job up, since there may be no worker running. */
    private void reissue(StoreKey key) {
        if (flightOf(key).restarts() >= ResultHandler.MAX_ATTEMPTS
                && task.backlog().hasTimeoutRun(key)) {
            results.giveUp(key, "each worker that took it up stopped answering");
        } else {
            task.backlog().awaitAnswer(key);
            send(key, flightOf(key).restarts() > 0 ? Job.Attempt.QUARANTINED : Job.Attempt.RETRY);
        }
    }

    /** A retry carries the trip as it is now, and so also the causes that have come since the job was first issued. */
    private void send(StoreKey key, Job.Attempt attempt) {
        RegionState region = task.region(key.region());
        region.markVersion(task.outputs());
        TripWork work = task.backlog().requireWork(key);
        List<Cause> causes = work.inFlight().followedBy(work.pending()).causes();
        TripState trip = task.tables().state(key, causes);
        int shift = task.backlog().partitionShiftOf(key);
        task.outputs()
                .job(new Job(flightOf(key).number(), region.log().version(), attempt, task.tripNow(), trip, shift));
    }

    private TripWork.InFlightJob flightOf(StoreKey key) {
        return Objects.requireNonNull(task.backlog().requireWork(key).flight());
    }
}
