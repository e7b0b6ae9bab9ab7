package io.itinerant.stream.planner;

import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.impact.ImprovementScan;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.state.GraphEntry;
import io.itinerant.stream.state.ImpactScan;
import io.itinerant.stream.store.StoreKey;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Marks the trips that a change of the graph concerns. Those that use or name the thing are found through the index, by
 * the {@link ImpactScanQueue}. Any trip could gain from a better place or link, so those changes are batched, and each
 * batch is scanned for over as many ticks as it takes.
 *
 * <p>A batch stays in the store until its scan is over. How far the scan had got is not stored: after a restart it begins
 * again, which costs at most a job that publishes nothing.
 */
final class ImpactAnalyzer {
    /** Trips visited and stored changes deleted, together. */
    static final int MAX_STEPS_PER_TICK = 1_024;

    private static final long SCAN_EVERY_MILLIS = 1_000;
    private static final int MAX_BATCH = 20_000;

    private record Subject(Event.Type type, String id) {}

    /** One region's changes, each from its state when the batch before was closed to its state now. */
    private static final class Batch {
        final Map<Subject, GraphChange> changes = new LinkedHashMap<>();
        /** A region can have one batch open and one in a scan. They take turns at two tables. */
        final boolean alternate;

        final long openedAt;

        @Nullable
        ImprovementScan scan;

        Batch(boolean alternate, long openedAt) {
            this.alternate = alternate;
            this.openedAt = openedAt;
        }
    }

    private final TaskContext task;
    private final ImpactScanQueue impactScans;
    private final Map<String, Batch> open = new HashMap<>();
    private final Map<String, Batch> scanning = new LinkedHashMap<>();
    private final Deadlines<String> closeAt = new Deadlines<>();
    private final Deadlines<String> cooldowns = new Deadlines<>();

    ImpactAnalyzer(TaskContext task, ImpactScanQueue impactScans) {
        this.task = task;
        this.impactScans = impactScans;
        // Both batches of a region are scanned for in full, so it does not matter which came first.
        restore(open, false);
        restore(scanning, true);
        open.keySet().forEach(region -> closeAt.set(region, 0));
    }

    private void restore(Map<String, Batch> batches, boolean alternate) {
        for (Event.Type type : List.of(Event.Type.PLACE, Event.Type.LINK)) {
            task.tables().improvements(type, alternate).forEach((key, before) -> {
                GraphEntry entry = task.tables().entries(type).get(key);
                GraphChange change = new GraphChange(
                        type, key.id(), before instanceof Removal ? null : before, entry == null ? null : entry.live());
                Batch batch = batches.computeIfAbsent(key.region(), unused -> new Batch(alternate, 0));
                batch.changes.put(new Subject(type, key.id()), change);
            });
        }
    }

    void changed(RegionState region, GraphChange change) {
        if (region.index().isEmpty() && !impactScans.isPaused()) {
            return;
        }
        impactScans.open(region, new ImpactScan(change, region.log().version(), task.tripNow()));
        addToBatch(region.id(), change);
    }

    private void addToBatch(String region, GraphChange change) {
        Subject subject = new Subject(change.type(), change.id());
        Batch batch = open.get(region);
        GraphChange earlier = batch == null ? null : batch.changes.get(subject);
        if (batch != null && earlier != null) {
            batch.changes.put(subject, new GraphChange(change.type(), change.id(), earlier.before(), change.after()));
        } else if (change.mayOfferGain()) {
            if (batch == null) {
                Batch other = scanning.get(region);
                batch = new Batch(other != null && !other.alternate, task.realMillis());
                open.put(region, batch);
                closeAt.set(region, batch.openedAt + (cooldowns.has(region) ? SCAN_EVERY_MILLIS : 0));
            }
            batch.changes.put(subject, change);
            Event before = Objects.requireNonNullElse(change.before(), new Removal(change.type(), region, change.id()));
            task.tables().improvements(change.type(), batch.alternate).put(new StoreKey(region, change.id()), before);
        }
    }

    /** To be called before the trip gets a job or a new plan, which then account for every scan under way. */
    void catchUp(StoreKey trip) {
        impactScans.catchUp(trip);
        Batch batch = scanning.get(trip.region());
        if (batch != null && !impactScans.isPaused()) {
            scanOf(trip.region(), batch).catchUp(trip.id());
        }
    }

    boolean isBusy() {
        return !open.isEmpty() || !scanning.isEmpty();
    }

    long nextTickAt(PlannerControl.Mode mode) {
        return !scanning.isEmpty() || (mode == PlannerControl.Mode.DRAINING && isBusy()) ? 0 : closeAt.first();
    }

    void tick(PlannerControl.Mode mode) {
        long now = task.realMillis();
        cooldowns.sweep(now, region -> {});
        if (mode == PlannerControl.Mode.PAUSED) {
            return;
        }
        boolean draining = mode == PlannerControl.Mode.DRAINING;
        closeAt.sweep(draining ? Long.MAX_VALUE : now, region -> closeOrPostpone(region, now, draining));
        for (int left = MAX_STEPS_PER_TICK; left > 0 && !scanning.isEmpty(); ) {
            left = advance(scanning.keySet().iterator().next(), left);
        }
    }

    private void closeOrPostpone(String region, long now, boolean draining) {
        Batch batch = Objects.requireNonNull(open.get(region));
        boolean mayWait = now < batch.openedAt + DispatchLimits.MAX_DEBOUNCE_MILLIS && batch.changes.size() < MAX_BATCH;
        if (scanning.containsKey(region)) {
            closeAt.set(region, now + 1);
        } else if (!draining && mayWait && task.region(region).isLoading(now)) {
            closeAt.set(region, now + DispatchLimits.DEBOUNCE_MILLIS);
        } else {
            scanning.put(region, open.remove(region));
            cooldowns.set(region, now + SCAN_EVERY_MILLIS);
        }
    }

    /** Returns the steps that are left. A region that is not done goes to the back, so that a large one holds up no other. */
    private int advance(String region, int steps) {
        Batch batch = Objects.requireNonNull(scanning.remove(region));
        int left = steps - scanOf(region, batch).advance(steps);
        Iterator<Subject> stored = batch.changes.keySet().iterator();
        for (; left > 0 && stored.hasNext(); left--) {
            Subject subject = stored.next();
            task.tables().improvements(subject.type(), batch.alternate).delete(new StoreKey(region, subject.id()));
            stored.remove();
        }
        if (stored.hasNext()) {
            scanning.put(region, batch);
        }
        return left;
    }

    /** Made at its first use, since a restored batch must wait for the index. */
    private ImprovementScan scanOf(String id, Batch batch) {
        if (batch.scan == null) {
            RegionState region = task.region(id);
            long version = region.log().version();
            batch.scan = new ImprovementScan(
                    batch.changes.values(),
                    region,
                    region.index(),
                    task.tripNow(),
                    tripId -> Objects.requireNonNull(task.tables().footprint(new StoreKey(id, tripId))),
                    (trip, cause) -> task.backlog().mark(trip, cause, version));
        }
        return batch.scan;
    }
}
