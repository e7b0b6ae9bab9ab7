package io.itinerant.core.impact;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Region;
import io.itinerant.core.travel.StretchSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.roaringbitmap.RoaringBitmap;

/**
 * What a closure closes, as far as is known.
 *
 * @param links closed from end to end
 * @param drawn what its line and polygon close, once a worker has said
 * @param blind whether no worker could say, so that any road may be closed
 */
record ClosureExtent(Closure closure, Set<String> places, Set<String> links, StretchSet drawn, boolean blind) {
    static ClosureExtent by(Closure closure, GraphView graph) {
        Set<String> links = new HashSet<>(closure.linkIds());
        Region region = graph.region();
        boolean roads = region != null && region.travel() == Region.Travel.ROADS;
        if (roads) {
            closure.osmWayIds().forEach(way -> links.add(way.toString()));
        }
        ClosureResolution drawn = roads && ClosureResolution.isDrawn(closure) ? graph.resolutionOf(closure) : null;
        return new ClosureExtent(
                closure,
                Set.copyOf(closure.placeIds()),
                links,
                new StretchSet(drawn == null ? List.of() : drawn.stretches()),
                drawn != null && drawn.isBlind());
    }

    /** The trips that travel a link or way of which at least a stretch is closed. */
    RoaringBitmap travellers(TripIndex index) {
        RoaringBitmap found = new RoaringBitmap();
        links.forEach(link -> found.or(index.onLink(link)));
        drawn.wayIds().forEach(way -> found.or(index.onLink(way)));
        return blind ? RoaringBitmap.or(found, index.all()) : found;
    }

    boolean touches(Leg leg) {
        return blind || leg.linkIds().stream().anyMatch(links::contains) || drawn.touch(leg);
    }
}
