package io.itinerant.stream.planner;

import io.itinerant.core.impact.Impact;
import io.itinerant.core.impact.ImpactAssessment;
import io.itinerant.core.impact.TripFootprint;
import io.itinerant.core.model.Cause;
import io.itinerant.stream.state.ImpactScan;
import io.itinerant.stream.store.StoreKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/**
 * Checks the impact of each change on the itineraries of its candidate trips. Only so many are read in a tick, so
 * that no transaction runs long. The rest wait, and a trip is caught up before it gets a job or a new plan.
 */
final class ImpactScanQueue {
    static final int MAX_PER_TICK = 256;
    /** Bounds memory when changes come faster than they are assessed. */
    private static final int MAX_WAITING_PER_TRIP = 64;

    /** Of restored changes. Each candidate is a step in memory, and any change can have every trip as one. */
    private static final int MAX_CANDIDATES_PER_TICK = 16_384;
    /** Each is a write to the store. */
    static final int MAX_UNCONDITIONAL_PER_TICK = 1_024;

    private static final class Open {
        final StoreKey key;
        final long version;
        final ImpactAssessment assessment;
        int tripsLeft;

        Open(RegionState region, ImpactScan scan) {
            key = keyOf(region, scan);
            version = scan.version();
            assessment = new ImpactAssessment(scan.change(), region, scan.at());
        }
    }

    private final TaskContext task;
    private final Map<StoreKey, List<Open>> waiting = new LinkedHashMap<>();
    private final Queue<StoreKey> unopened = new ArrayDeque<>();
    private boolean paused = true;
    private int readsLeft = MAX_PER_TICK;
    private int unconditionalLeft = MAX_UNCONDITIONAL_PER_TICK;
    private int candidatesLeft;

    ImpactScanQueue(TaskContext task) {
        this.task = task;
        // How far a scan had got is not stored. Assessing a trip twice costs at most a job that publishes nothing.
        task.tables().impactScans.forEach((key, scan) -> unopened.add(key));
    }

    /** Until {@link #resume}, the index lacks some trips, so changes are only stored. */
    boolean isPaused() {
        return paused;
    }

    void resume() {
        paused = false;
    }

    void open(RegionState region, ImpactScan scan) {
        if (paused) {
            StoreKey key = keyOf(region, scan);
            task.tables().impactScans.put(key, scan);
            unopened.add(key);
            return;
        }
        Open open = new Open(region, scan);
        for (String tripId : open.assessment.candidates(region.index())) {
            StoreKey key = new StoreKey(region.id(), tripId);
            candidatesLeft--;
            if (task.backlog().isPendingFor(key, scan.change())) {
                // A burst of updates to one thing then costs no read of each trip's itinerary.
                task.backlog().touch(key);
            } else if (readsLeft > 0 && !waiting.containsKey(key)) {
                assess(key, List.of(open));
            } else {
                defer(region, key, open);
            }
        }
        if (open.tripsLeft > 0) {
            task.tables().impactScans.put(open.key, scan);
        }
    }

    private void defer(RegionState region, StoreKey key, Open open) {
        List<Open> own = waiting.computeIfAbsent(key, unused -> new ArrayList<>());
        if (own.size() < MAX_WAITING_PER_TRIP || !replanUnconditionally(region, key, open.version)) {
            own.add(open);
            open.tripsLeft++;
        }
    }

    /** False if that has to wait for another tick. */
    private boolean replanUnconditionally(RegionState region, StoreKey key, long version) {
        if (!task.backlog().isPendingFor(key, Cause.Type.REGION, region.id())) {
            if (unconditionalLeft == 0) {
                return false;
            }
            unconditionalLeft--;
        }
        Cause flood = new Cause(Cause.Type.REGION, region.id(), "Much changed in the region at once.");
        task.backlog().mark(region.index().requestOf(key.id()), flood, version);
        return true;
    }

    boolean isBusy() {
        return paused || !unopened.isEmpty() || !waiting.isEmpty();
    }

    void tick() {
        readsLeft = MAX_PER_TICK;
        unconditionalLeft = MAX_UNCONDITIONAL_PER_TICK;
        candidatesLeft = MAX_CANDIDATES_PER_TICK;
        for (int left = MAX_PER_TICK; left > 0 && candidatesLeft > 0 && !unopened.isEmpty(); left--) {
            StoreKey key = unopened.remove();
            ImpactScan scan = Objects.requireNonNull(task.tables().impactScans.get(key));
            task.tables().impactScans.delete(key);
            open(task.region(key.region()), scan);
        }
        while (readsLeft > 0 && !waiting.isEmpty()) {
            catchUp(waiting.keySet().iterator().next());
        }
    }

    void catchUp(StoreKey key) {
        List<Open> own = waiting.remove(key);
        if (own == null) {
            return;
        }
        assess(key, own);
        for (Open open : own) {
            if (--open.tripsLeft == 0) {
                task.tables().impactScans.delete(open.key);
            }
        }
    }

    private void assess(StoreKey key, List<Open> changes) {
        readsLeft--;
        TripFootprint trip = task.tables().footprint(key);
        if (trip == null) {
            return;
        }
        for (Open open : changes) {
            if (open.assessment.on(trip) != Impact.NONE) {
                task.backlog().mark(trip.request(), open.assessment.cause(trip), open.version);
            }
        }
    }

    private static StoreKey keyOf(RegionState region, ImpactScan scan) {
        return new StoreKey(region.id(), Long.toString(scan.version()));
    }
}
