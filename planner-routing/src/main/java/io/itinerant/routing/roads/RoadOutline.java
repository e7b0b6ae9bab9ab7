package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntHashSet;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a map's roads as polylines. The graph keeps no road class, so a car's speed says which are the main ones. */
final class RoadOutline {
    private RoadOutline() {}

    static List<String> of(RoadIndex index, int max) {
        RoadGraph graph = index.graph;
        long[] fastestFirst = IntStream.range(0, graph.edges())
                .filter(edge -> !graph.is(edge, RoadGraph.FERRY))
                .mapToLong(edge -> -speed(graph, edge) << 32 | graph.way[edge])
                .sorted()
                .toArray();
        IntHashSet drawn = new IntHashSet();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < fastestFirst.length && lines.size() < max; i++) {
            if (drawn.add((int) fastestFirst[i])) {
                addWay(index, (int) fastestFirst[i], lines);
            }
        }
        return lines.subList(0, Math.min(max, lines.size()));
    }

    /** Its edges come in its own order. A clipped file leaves gaps between them. */
    private static void addWay(RoadIndex index, int way, List<String> lines) {
        RoadGraph graph = index.graph;
        List<Location> line = new ArrayList<>();
        int[] edges = index.edgesOf(way).toArray();
        for (int i = 0; i < edges.length; i++) {
            graph.draw(graph.whole(2 * edges[i]), line);
            if (i + 1 == edges.length || graph.head(2 * edges[i]) != graph.tail[2 * edges[i + 1]]) {
                if (line.size() > 1) {
                    lines.add(Polyline.encode(line));
                }
                line.clear();
            }
        }
    }

    /** In km/h, and 0 where no car may go. A very short edge says nothing. */
    private static long speed(RoadGraph graph, int edge) {
        int millis = Math.max(graph.millis(2 * edge, TravelMode.CAR), graph.millis(2 * edge + 1, TravelMode.CAR));
        return millis < 200 ? 0 : Math.round(graph.meters(graph.whole(2 * edge)) * 3600 / millis);
    }
}
