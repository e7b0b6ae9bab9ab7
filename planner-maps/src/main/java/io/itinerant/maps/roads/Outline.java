package io.itinerant.maps.roads;

import io.itinerant.core.internal.travel.Polyline;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws a map's roads as polylines. The graph keeps no road class, so a car's speed says which are the main ones. */
final class Outline {
    private Outline() {}

    static List<String> of(RoadGraph graph, int most) {
        double[] speeds = IntStream.range(0, graph.edges())
                .mapToDouble(edge -> speed(graph, edge))
                .toArray();
        Map<Integer, Double> byWay = new HashMap<>();
        for (int edge = 0; edge < speeds.length; edge++) {
            byWay.merge(graph.way[edge], speeds[edge], Math::max);
        }
        // A way's edges stay together and in order, so that they join into one line.
        List<Integer> edges = IntStream.range(0, graph.edges())
                .filter(edge -> !graph.is(edge, RoadGraph.FERRY))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(edge -> -byWay.getOrDefault(graph.way[edge], 0.0))
                        .thenComparingInt(edge -> graph.way[edge]))
                .toList();
        List<String> lines = new ArrayList<>();
        List<Location> line = new ArrayList<>();
        for (int i = 0; i < edges.size() && lines.size() < most; i++) {
            int edge = edges.get(i);
            graph.draw(graph.whole(2 * edge), line);
            if (i + 1 == edges.size() || graph.tail[2 * edges.get(i + 1)] != graph.head(2 * edge)) {
                lines.add(Polyline.encode(line));
                line.clear();
            }
        }
        return lines;
    }

    /** In metres a second, and 0 where no car may go. */
    private static double speed(RoadGraph graph, int edge) {
        int millis = Math.max(graph.millis(2 * edge, TravelMode.CAR), graph.millis(2 * edge + 1, TravelMode.CAR));
        return millis <= 0 ? 0 : graph.meters(graph.whole(2 * edge)) * 1000 / millis;
    }
}
