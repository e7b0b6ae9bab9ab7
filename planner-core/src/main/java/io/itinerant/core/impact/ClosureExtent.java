package io.itinerant.core.impact;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Region;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * What a closure closes, as far as is known.
 *
 * @param links closed from end to end
 * @param drawn what its line and polygon close; null if it has neither, or no worker has said yet
 */
record ClosureExtent(
        Closure closure,
        Set<String> places,
        Set<String> links,
        @Nullable ClosureResolution drawn) {
    static ClosureExtent by(Closure closure, GraphView graph) {
        Set<String> links = new HashSet<>(closure.linkIds());
        Region region = graph.region();
        boolean roads = region != null && region.travel() == Region.Travel.ROADS;
        if (roads) {
            closure.osmWayIds().forEach(way -> links.add(way.toString()));
        }
        ClosureResolution drawn = roads && ClosureResolution.isDrawn(closure) ? graph.resolutionOf(closure) : null;
        return new ClosureExtent(closure, Set.copyOf(closure.placeIds()), links, drawn);
    }

    /** The trips that travel a link or way of which at least a stretch is closed. */
    RoaringBitmap travellers(TripIndex index) {
        RoaringBitmap found = new RoaringBitmap();
        links.forEach(link -> found.or(index.onLink(link)));
        if (drawn != null && drawn.isBlind()) {
            found.or(index.all());
        } else if (drawn != null) {
            drawn.wayIds().forEach(way -> found.or(index.onLink(way)));
        }
        return found;
    }

    boolean touches(Leg leg) {
        return leg.linkIds().stream().anyMatch(links::contains) || (drawn != null && drawn.touches(leg));
    }
}
