package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Region;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.store.StoreKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has workers resolve the closures that name roads or parts of a timetable, since the planner has no map. A closure is unresolved exactly
 * while no stored resolution accounts for it, so nothing else about the pending jobs has to survive a restart.
 */
final class RoadClosureResolver {
    /** So many unresolved closures at once are a feed being loaded. */
    private static final int BULK = 20;

    private static final class Pending {
        int partitionShift;
        int timeouts;
    }

    private final TaskContext task;
    private final ImpactAnalyzer impact;
    private final Map<String, Map<String, Pending>> open = new HashMap<>();
    private final Deadlines<StoreKey> askAt = new Deadlines<>();
    private final Map<String, Set<String>> withoutMap = new HashMap<>();
    private final MapVersions versions = new MapVersions();

    RoadClosureResolver(TaskContext task, ImpactAnalyzer impact) {
        this.task = task;
        this.impact = impact;
    }

    /** To be called once the graph is restored. */
    void restore() {
        task.tables().resolutions.forEach(this::mirror);
        task.regions().forEach(region -> region.closures().forEach(closure -> consider(region, closure, false)));
    }

    /** To be called once the change is stored, and before its impact is checked. */
    void changed(RegionState region, GraphChange change) {
        if (change.type() == Event.Type.REGION && travelOf(change.before()) != travelOf(change.after())) {
            for (Closure closure : region.closures()) {
                forget(StoreKey.of(closure));
                consider(region, closure, false);
            }
        } else if (change.type() == Event.Type.CLOSURE) {
            Closure successor = (Closure) change.after();
            if (change.before() instanceof Closure old && !ClosureResolution.holdsForBoth(old, successor)) {
                forget(StoreKey.of(old));
            }
            if (successor != null) {
                consider(region, successor, true);
            }
        }
    }

    private static Region.@Nullable Travel travelOf(@Nullable Event event) {
        return event instanceof Region region ? region.travel() : null;
    }

    /** A lone closure that needs no map is resolved at once. Many are left to the ticks, as each publishes rejections. */
    private void consider(RegionState region, Closure closure, boolean lone) {
        Region.Travel travel = travelOf(region.region());
        if (travel == null || !ClosureResolution.isNeeded(closure, travel, region.resolutionOf(closure))) {
            return;
        }
        if (travel == Region.Travel.ROADS || !lone) {
            ask(StoreKey.of(closure));
            region.noteRoadClosure(task.realMillis());
        } else {
            keep(closure, ClosureResolution.withoutRoads(closure, travel));
        }
    }

    private void ask(StoreKey key) {
        if (open.computeIfAbsent(key.region(), unused -> new HashMap<>()).putIfAbsent(key.id(), new Pending())
                == null) {
            askAt.set(key, 0);
        }
    }

    /** An answer is known by the roads that it is about, so a late or repeated one does no harm. */
    void take(InboxMessage.MapAnswer answer, Closure asked) {
        StoreKey key = StoreKey.of(asked);
        Pending pending = pendingOf(key);
        if (pending == null) {
            return;
        }
        RegionState region = task.region(key.region());
        Closure closure = Objects.requireNonNull(region.closure(key.id()));
        if (!ClosureResolution.holdsForBoth(asked, closure) || travelOf(region.region()) != Region.Travel.ROADS) {
            return;
        }
        if (answer.resolution().state() == ClosureResolution.State.NO_MAP && !answer.last()) {
            if (answer.job().partitionShift() == pending.partitionShift) {
                pending.partitionShift++;
                askAt.set(key, 0);
            }
            return;
        }
        boolean changed = !answer.resolution().equals(region.resolutionOf(closure));
        close(key);
        keep(closure, answer.resolution());
        mapSeen(region, answer.resolution().map());
        // Release 1.0.0 left plans on the ways that linkIds name, and another map may have other ids for them.
        if (changed
                && (ClosureResolution.isDrawn(closure)
                        || !closure.linkIds().isEmpty()
                        || answer.resolution().platformIds().stream()
                                .anyMatch(id -> !closure.stopIds().contains(id)
                                        && !closure.atStopIds().contains(id))
                        || region.index().hasPlanOff(answer.resolution().map()))) {
            // A version of its own has the results that are on their way checked against it.
            GraphChange change = new GraphChange(Event.Type.CLOSURE, closure.id(), null, closure);
            region.log().add(change);
            region.markVersion(task.outputs());
            impact.changed(region, change);
        }
    }

    private void keep(Closure closure, ClosureResolution resolution) {
        StoreKey key = StoreKey.of(closure);
        ClosureResolution old = task.tables().resolutions.get(key);
        List<String> told = old == null
                ? List.of()
                : old.misses().stream().map(ClosureResolution.Miss::field).toList();
        task.tables().resolutions.put(key, resolution);
        mirror(key, resolution);
        SourcePosition source = Objects.requireNonNull(
                        task.tables().entries(Event.Type.CLOSURE).get(key))
                .source();
        resolution.misses().stream()
                .filter(miss -> !told.contains(miss.field()))
                .forEach(miss -> task.outputs().unmatched(closure, source, miss));
    }

    private void forget(StoreKey key) {
        close(key);
        if (task.tables().resolutions.get(key) != null) {
            task.tables().resolutions.delete(key);
            mirror(key, null);
        }
    }

    private void mirror(StoreKey key, @Nullable ClosureResolution resolution) {
        versions.count(key.region(), resolution, 1);
        versions.count(key.region(), task.region(key.region()).resolve(key.id(), resolution), -1);
        if (resolution != null && resolution.state() == ClosureResolution.State.NO_MAP) {
            withoutMap.computeIfAbsent(key.region(), unused -> new HashSet<>()).add(key.id());
        } else {
            withoutMap.computeIfPresent(
                    key.region(), (region, ids) -> ids.remove(key.id()) && ids.isEmpty() ? null : ids);
        }
    }

    private void close(StoreKey key) {
        askAt.clear(key);
        open.computeIfPresent(
                key.region(), (region, own) -> own.remove(key.id()) != null && own.isEmpty() ? null : own);
    }

    /** The regions with a closure that no worker had the map for. */
    Set<String> regionsWithoutMap() {
        return withoutMap.keySet();
    }

    void mapFound(String region) {
        withoutMap.getOrDefault(region, Set.of()).forEach(id -> ask(new StoreKey(region, id)));
    }

    /** A worker has that version of the region's map, if it says so. */
    void mapSeen(RegionState region, @Nullable String map) {
        if (map != null) {
            versions.seen(region.id(), map);
        }
    }

    private void resolveAgain(String id, String map) {
        RegionState region = task.region(id);
        for (Closure closure : region.closures()) {
            ClosureResolution known = region.resolutionOf(closure);
            if (region.isOnRoads()
                    && known != null
                    && known.state() == ClosureResolution.State.RESOLVED
                    && !map.equals(known.map())) {
                ask(StoreKey.of(closure));
            }
        }
    }

    /** Whether road closures come in, or wait for their answers, in such numbers that more are likely to concern a trip. */
    boolean isLoading(RegionState region) {
        return open.getOrDefault(region.id(), Map.of()).size() >= BULK || region.isLoadingClosures(task.realMillis());
    }

    boolean isBusy() {
        return !open.isEmpty();
    }

    boolean isBusyIn(String region) {
        return open.containsKey(region);
    }

    long nextTickAt() {
        return Math.min(askAt.first(), versions.nextTickAt());
    }

    void tick() {
        long now = task.realMillis();
        versions.tick(now, this::resolveAgain);
        askAt.sweep(now, key -> {
            RegionState region = task.region(key.region());
            Closure closure = Objects.requireNonNull(region.closure(key.id()));
            if (travelOf(region.region()) != Region.Travel.ROADS) {
                close(key);
                consider(region, closure, true);
                return;
            }
            Pending pending = Objects.requireNonNull(pendingOf(key));
            task.outputs().job(new MapJob(key.region(), closure, pending.partitionShift));
            // Map jobs have no heartbeat, and those of a feed queue behind each other.
            int doublings = pending.timeouts++ + (isLoading(region) ? 2 : 0);
            askAt.set(key, now + DispatchLimits.jobTimeoutMillis(doublings));
        });
    }

    private @Nullable Pending pendingOf(StoreKey key) {
        return open.getOrDefault(key.region(), Map.of()).get(key.id());
    }
}
