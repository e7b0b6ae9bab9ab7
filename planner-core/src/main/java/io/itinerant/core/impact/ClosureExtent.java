package io.itinerant.core.impact;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.travel.Corridor;
import io.itinerant.core.travel.StretchSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * What a closure closes, as far as is known.
 *
 * @param links closed from end to end
 * @param roads what a map says that it closes; empty until a worker has said
 * @param stretches the same, for the test of a leg on that map
 */
record ClosureExtent(
        Closure closure, Set<String> places, Set<String> links, ClosureResolution roads, StretchSet stretches) {
    static ClosureExtent by(Closure closure, GraphView graph) {
        Set<String> links = new HashSet<>(closure.linkIds());
        if (graph.isOnRoads()) {
            closure.osmWayIds().forEach(way -> links.add(way.toString()));
        }
        ClosureResolution roads = Objects.requireNonNullElse(
                graph.isOnRoads() ? graph.resolutionOf(closure) : null,
                ClosureResolution.of(ClosureResolution.State.RESOLVED));
        return new ClosureExtent(
                closure, Set.copyOf(closure.placeIds()), links, roads, new StretchSet(roads.stretches()));
    }

    /** The trips that may travel a link or way of which at least a stretch is closed. */
    RoaringBitmap travellers(TripIndex index) {
        RoaringBitmap found = isBlind() ? index.all().clone() : index.nearButOff(roads.stretches(), roads.map());
        Stream.concat(links.stream(), stretches.wayIds().stream()).forEach(link -> found.or(index.onLink(link)));
        return found;
    }

    /** {@code map} is the version that the leg was planned on. */
    boolean touches(Leg leg, @Nullable String map) {
        return isBlind()
                || leg.linkIds().stream().anyMatch(links::contains)
                || stretches.touch(leg)
                || (!roads.stretches().isEmpty()
                        && !Objects.equals(map, roads.map())
                        && roads.stretches().stream().anyMatch(new Corridor(leg)::runsAlong));
    }

    /** If no worker could say what a shape closes, it may be any road. */
    private boolean isBlind() {
        return roads.state() != ClosureResolution.State.RESOLVED && ClosureResolution.isDrawn(closure);
    }
}
