package io.itinerant.stream.planner;

import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.state.PendingCauses;
import io.itinerant.stream.store.StoreKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Keeps the trips that no worker had the map for. They hold no job meanwhile: one small probe for each region goes
 * from partition to partition, and once a worker has the map, the trips get their jobs again.
 */
final class MissingMapRetries {
    private static final long PROBE_EVERY_MILLIS = 2_000;

    private final TaskContext task;
    private final RoadClosureResolver closures;
    private final Map<String, Set<String>> trips = new HashMap<>();
    private final Deadlines<StoreKey> waking = new Deadlines<>();
    private long probeAt;
    private int partitionShift;

    MissingMapRetries(TaskContext task, RoadClosureResolver closures) {
        this.task = task;
        this.closures = closures;
        task.tables().withoutMap.forEach((key, pending) -> note(key));
    }

    void park(StoreKey key, PendingCauses pending) {
        PendingCauses earlier =
                Objects.requireNonNullElse(task.tables().withoutMap.get(key), PendingCauses.NONE);
        task.tables().withoutMap.put(key, earlier.followedBy(pending));
        note(key);
    }

    private void note(StoreKey key) {
        trips.computeIfAbsent(key.region(), unused -> new HashSet<>()).add(key.id());
    }

    /** The trip has been planned, or is gone. */
    void release(StoreKey key) {
        Set<String> own = trips.get(key.region());
        if (own != null && own.remove(key.id())) {
            task.tables().withoutMap.delete(key);
            if (own.isEmpty()) {
                trips.remove(key.region());
            }
        }
    }

    void mapFound(String region) {
        closures.mapFound(region);
        trips.getOrDefault(region, Set.of()).forEach(id -> waking.set(new StoreKey(region, id), 0));
    }

    /** Waiting for a map is not work: it may never come. */
    boolean isBusy() {
        return waking.size() > 0;
    }

    long nextTickAt() {
        return isBusy() ? 0 : trips.isEmpty() && closures.regionsWithoutMap().isEmpty() ? Long.MAX_VALUE : probeAt;
    }

    void tick() {
        waking.sweep(0, this::wake);
        if (task.realMillis() < probeAt) {
            return;
        }
        Set<String> lacking = new TreeSet<>(trips.keySet());
        lacking.addAll(closures.regionsWithoutMap());
        lacking.forEach(region -> task.outputs().job(new MapJob(region, null, partitionShift)));
        partitionShift = (partitionShift + 1) & Integer.MAX_VALUE;
        probeAt = task.realMillis() + PROBE_EVERY_MILLIS;
    }

    private void wake(StoreKey key) {
        PendingCauses pending = task.tables().withoutMap.get(key);
        if (pending != null) {
            TripRequest request = task.tables().state(key, List.of()).request();
            pending.causes().forEach(cause -> task.mark(request, cause));
            release(key);
        }
    }
}
