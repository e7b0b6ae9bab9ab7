package io.itinerant.stream.planner;

import io.itinerant.core.model.TripState;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Tables;
import io.itinerant.stream.store.Work;
import java.util.List;
import java.util.Objects;

/** Issues jobs for the trips that are due, and issues unanswered jobs again. */
final class Dispatcher {
    private static final int MOST_A_TICK = 256;
    private static final long LOOK_AGAIN_MILLIS = 100;
    /** No region has an empty id. */
    private static final Key LAST_JOB = new Key("", "job");

    private final Tables tables;
    private final Regions regions;
    private final Backlog backlog;
    private final Results results;
    private final Outputs outputs;
    private final Inquiries inquiries;
    private final RoadClosures roads;
    private final Clocks clocks;
    private final Pacing pacing;
    private final Activity activity;
    private long lastJob;

    Dispatcher(
            Tables tables,
            Regions regions,
            Backlog backlog,
            Results results,
            Outputs outputs,
            Inquiries inquiries,
            RoadClosures roads,
            Clocks clocks,
            Pacing pacing,
            Activity activity) {
        this.tables = tables;
        this.regions = regions;
        this.backlog = backlog;
        this.results = results;
        this.outputs = outputs;
        this.inquiries = inquiries;
        this.roads = roads;
        this.clocks = clocks;
        this.pacing = pacing;
        this.activity = activity;
        lastJob = Objects.requireNonNullElse(tables.counters().get(LAST_JOB), 0L);
    }

    long nextTickAt(Activity.Pace pace) {
        return backlog.nextDueAt(pace == Activity.Pace.HURRIED);
    }

    void dispatch(Activity.Pace pace) {
        if (pace == Activity.Pace.HELD) {
            return;
        }
        boolean hurried = pace == Activity.Pace.HURRIED;
        backlog.takeOverdue().forEach(this::reissue);
        backlog.lineUp(hurried ? Long.MAX_VALUE : clocks.realMillis());
        long before = lastJob;
        for (int left = MOST_A_TICK; left > 0; left--) {
            Key key = backlog.takeReady();
            if (key == null) {
                break;
            }
            if (!hurried && isTooEarly(key)) {
                backlog.postpone(key, clocks.realMillis() + LOOK_AGAIN_MILLIS);
            } else {
                inquiries.catchUp(key);
                backlog.issued(key, ++lastJob);
                activity.countJob();
                send(key, Job.Copy.FIRST);
            }
        }
        if (lastJob != before) {
            tables.counters().put(LAST_JOB, lastJob);
        }
    }

    private boolean isTooEarly(Key key) {
        RegionState region = regions.of(key.region());
        long waited = backlog.pendingMillis(key);
        if (waited < pacing.patience().toMillis() && region.isLoading(clocks.realMillis())) {
            return true;
        }
        // The job would avoid the closure, and its revision could not say why.
        if (waited < pacing.grace().toMillis() && !workOf(key).pending().awaited() && roads.isBusyIn(key.region())) {
            return true;
        }
        return waited < pacing.grace().toMillis()
                && workOf(key).pending().awaited()
                && region.lacksWhatIsNamedBy(tables.state(key, List.of()));
    }

    /** Silence alone never gives a job up, since there may be no worker running. */
    private void reissue(Key key) {
        if (flightOf(key).restarts() >= Results.MOST_TRIES && backlog.hasBeenAwaited(key)) {
            results.giveUp(key, "each worker that took it up stopped answering");
        } else {
            backlog.awaitAnswer(key);
            send(key, flightOf(key).restarts() > 0 ? Job.Copy.SUSPECT : Job.Copy.AGAIN);
        }
    }

    /** A copy carries the trip as it is now, and so also the causes that have come since the job was first issued. */
    private void send(Key key, Job.Copy copy) {
        RegionState region = regions.of(key.region());
        region.markVersion(outputs);
        Work work = workOf(key);
        TripState trip =
                tables.state(key, work.inFlight().followedBy(work.pending()).causes());
        outputs.job(new Job(
                flightOf(key).number(), region.log().version(), copy, clocks.tripNow(), trip, backlog.detourOf(key)));
    }

    private Work workOf(Key key) {
        return Objects.requireNonNull(backlog.workOf(key));
    }

    private Work.Flight flightOf(Key key) {
        return Objects.requireNonNull(workOf(key).flight());
    }
}
