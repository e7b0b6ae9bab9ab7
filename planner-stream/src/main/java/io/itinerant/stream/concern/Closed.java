package io.itinerant.stream.concern;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Region;
import java.util.HashSet;
import java.util.Set;

/** What a closure closes, as sets. */
record Closed(Closure closure, Set<String> places, Set<String> links, boolean anyRoad) {
    /** The planner has no map, so for all it knows a line or polygon closes any road of a region that has roads. */
    static Closed by(Closure closure, GraphView graph) {
        Set<String> links = new HashSet<>(closure.linkIds());
        Region region = graph.region();
        boolean roads = region != null && region.travel() == Region.Travel.ROADS;
        if (roads) {
            closure.osmWayIds().forEach(way -> links.add(way.toString()));
        }
        boolean drawn = !closure.line().isEmpty() || !closure.polygon().isEmpty();
        return new Closed(closure, Set.copyOf(closure.placeIds()), links, roads && drawn);
    }
}
