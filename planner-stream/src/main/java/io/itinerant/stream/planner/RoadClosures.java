package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Region;
import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.Stamp;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Tables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has workers resolve the closures that name roads, since the planner has no map. A closure is unresolved exactly
 * while it has no stored resolution, so nothing else about the questions has to survive a restart.
 */
final class RoadClosures {
    private static final int MOST_DOUBLINGS = 3;

    private static final class Question {
        int detour;
        int timeouts;
    }

    private final Tables tables;
    private final Regions regions;
    private final Concerns concerns;
    private final Outputs outputs;
    private final Clocks clocks;
    private final Pacing pacing;
    private final Map<String, Map<String, Question>> open = new HashMap<>();
    private final Deadlines<Key> askAt = new Deadlines<>();
    private final Map<String, Set<String>> mapless = new HashMap<>();

    RoadClosures(Tables tables, Regions regions, Concerns concerns, Outputs outputs, Clocks clocks, Pacing pacing) {
        this.tables = tables;
        this.regions = regions;
        this.concerns = concerns;
        this.outputs = outputs;
        this.clocks = clocks;
        this.pacing = pacing;
    }

    void restore() {
        tables.resolutions().forEach(this::mirror);
        regions.forEach(region -> region.closures().forEach(closure -> consider(region, closure)));
    }

    /** To be called once the change is stored, and before it is held against any trip. */
    void changed(RegionState region, GraphChange change) {
        if (change.type() == Event.Type.REGION && travelOf(change.before()) != travelOf(change.after())) {
            for (Closure closure : region.closures()) {
                forget(Key.of(closure));
                consider(region, closure);
            }
        } else if (change.type() == Event.Type.CLOSURE) {
            Closure successor = (Closure) change.after();
            if (change.before() instanceof Closure old && !ClosureResolution.holdsForBoth(old, successor)) {
                forget(Key.of(old));
            }
            if (successor != null) {
                consider(region, successor);
            }
        }
    }

    private static Region.@Nullable Travel travelOf(@Nullable Event event) {
        return event instanceof Region region ? region.travel() : null;
    }

    private void consider(RegionState region, Closure closure) {
        Region.Travel travel = travelOf(region.region());
        if (travel == null || !ClosureResolution.namesRoads(closure) || region.resolutionOf(closure) != null) {
            return;
        }
        if (travel == Region.Travel.ROADS) {
            ask(Key.of(closure));
        } else {
            keep(closure, ClosureResolution.withoutRoads(closure, travel));
        }
    }

    private void ask(Key key) {
        if (open.computeIfAbsent(key.region(), unused -> new HashMap<>()).putIfAbsent(key.id(), new Question())
                == null) {
            askAt.set(key, 0);
        }
    }

    /** An answer is known by the roads that it is about, so a late or repeated one does no harm. */
    void take(Inbound.MapAnswer answer, Closure asked) {
        Key key = Key.of(asked);
        Question question = questionOf(key);
        Closure closure = question == null ? null : regions.of(key.region()).closure(key.id());
        if (question == null || closure == null || !ClosureResolution.holdsForBoth(asked, closure)) {
            return;
        }
        if (answer.resolution().state() == ClosureResolution.State.NO_MAP && !answer.last()) {
            if (answer.job().detour() == question.detour) {
                question.detour++;
                askAt.set(key, 0);
            }
            return;
        }
        RegionState region = regions.of(key.region());
        boolean news = !answer.resolution().equals(region.resolutionOf(closure));
        close(key);
        keep(closure, answer.resolution());
        if (news && ClosureResolution.isDrawn(closure)) {
            // A version of its own has the results that are on their way checked against it.
            GraphChange change = new GraphChange(Event.Type.CLOSURE, closure.id(), null, closure);
            region.log().add(change);
            region.markVersion(outputs);
            concerns.changed(region, change);
        }
    }

    private void keep(Closure closure, ClosureResolution resolution) {
        Key key = Key.of(closure);
        tables.resolutions().put(key, resolution);
        mirror(key, resolution);
        Stamp stamp = Objects.requireNonNull(tables.entries(Event.Type.CLOSURE).get(key))
                .stamp();
        resolution.misses().forEach(miss -> outputs.unmatched(closure, stamp, miss));
    }

    private void forget(Key key) {
        close(key);
        if (tables.resolutions().get(key) != null) {
            tables.resolutions().delete(key);
            mirror(key, null);
        }
    }

    private void mirror(Key key, @Nullable ClosureResolution resolution) {
        regions.of(key.region()).resolve(key.id(), resolution);
        if (resolution != null && resolution.state() == ClosureResolution.State.NO_MAP) {
            mapless.computeIfAbsent(key.region(), unused -> new HashSet<>()).add(key.id());
        } else {
            mapless.computeIfPresent(key.region(), (region, ids) -> ids.remove(key.id()) && ids.isEmpty() ? null : ids);
        }
    }

    private void close(Key key) {
        askAt.clear(key);
        open.computeIfPresent(
                key.region(), (region, own) -> own.remove(key.id()) != null && own.isEmpty() ? null : own);
    }

    /** The regions with a closure that no worker had the map for. */
    Set<String> maplessRegions() {
        return mapless.keySet();
    }

    void mapFound(String region) {
        mapless.getOrDefault(region, Set.of()).forEach(id -> ask(new Key(region, id)));
    }

    boolean isBusy() {
        return !open.isEmpty();
    }

    boolean isBusyIn(String region) {
        return open.containsKey(region);
    }

    long nextTickAt() {
        return askAt.first();
    }

    void tick() {
        long now = clocks.realMillis();
        askAt.sweep(now, key -> {
            Question question = Objects.requireNonNull(questionOf(key));
            outputs.job(new MapJob(key.region(), regions.of(key.region()).closure(key.id()), question.detour));
            askAt.set(key, now + (pacing.jobTimeout().toMillis() << Math.min(question.timeouts++, MOST_DOUBLINGS)));
        });
    }

    private @Nullable Question questionOf(Key key) {
        return open.getOrDefault(key.region(), Map.of()).get(key.id());
    }
}
