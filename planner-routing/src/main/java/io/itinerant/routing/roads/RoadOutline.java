package io.itinerant.routing.roads;

import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Polyline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a map's roads as polylines. The graph keeps no road class, so a car's speed says which are the main ones. */
final class RoadOutline {
    private RoadOutline() {}

    private record Road(List<Integer> edges, double speed) {}

    static List<String> of(RoadGraph graph, int max) {
        return IntStream.range(0, graph.edges())
                .filter(edge -> !graph.is(edge, RoadGraph.FERRY))
                .boxed()
                .collect(Collectors.groupingBy(edge -> graph.way[edge]))
                .values()
                .stream()
                .map(edges -> new Road(
                        edges,
                        edges.stream()
                                .mapToDouble(edge -> speed(graph, edge))
                                .max()
                                .orElse(0)))
                .sorted(Comparator.comparingDouble(Road::speed).reversed())
                .flatMap(road -> join(graph, road.edges).stream())
                .limit(max)
                .toList();
    }

    /** The edges of a way all point along it, but come in any order. */
    private static List<String> join(RoadGraph graph, List<Integer> edges) {
        Map<Integer, Integer> leaving = new HashMap<>();
        Set<Integer> heads = new HashSet<>();
        for (int edge : edges) {
            leaving.put(graph.tail[2 * edge], edge);
            heads.add(graph.head(2 * edge));
        }
        List<Integer> starts = new ArrayList<>(edges);
        starts.sort(Comparator.comparing(edge -> heads.contains(graph.tail[2 * edge])));
        Set<Integer> drawn = new HashSet<>();
        List<String> lines = new ArrayList<>();
        for (int start : starts) {
            List<Location> line = new ArrayList<>();
            for (Integer edge = start; edge != null && drawn.add(edge); edge = leaving.get(graph.head(2 * edge))) {
                graph.draw(graph.whole(2 * edge), line);
            }
            if (line.size() > 1) {
                lines.add(Polyline.encode(line));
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
