package io.itinerant.routing.roads;

import com.carrotsearch.hppc.LongObjectHashMap;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.travel.Blockage;
import io.itinerant.core.travel.Corridor;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.Stretch;
import io.itinerant.core.travel.StretchSet;
import io.itinerant.core.travel.WayIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the closures of one region's roads, by way. It is made once for each state of them, and shared. Immutable. */
final class RoadClosures {
    /** What one closure closes. {@code wholeWays} may name some that this version of the map lacks. */
    private record Closed(
            Blockage blockage, Set<Long> wholeWays, Map<Long, List<EdgeSpan>> spans, List<Stretch> stretches) {
        boolean covers(long way, EdgeSpan span) {
            return spans.getOrDefault(way, List.of()).stream().anyMatch(span::overlaps);
        }
    }

    final Map<String, Closure> source;
    private final RoadIndex index;
    private final IdentityHashMap<Closure, Closed> all = new IdentityHashMap<>();
    private final LongObjectHashMap<List<Closed>> byWay = new LongObjectHashMap<>();

    /** Matches only the closures that {@code earlier} did not have. */
    RoadClosures(
            Map<String, Closure> closures, RoadIndex index, ClosureMatcher matcher, @Nullable RoadClosures earlier) {
        source = closures;
        this.index = index;
        for (Closure closure : closures.values()) {
            Closed known = earlier == null ? null : earlier.all.get(closure);
            Closed closed = known != null ? known : match(closure, matcher);
            all.put(closure, closed);
            for (long way : closed.spans.keySet()) {
                if (!byWay.containsKey(way)) {
                    byWay.put(way, new ArrayList<>(1));
                }
                byWay.get(way).add(closed);
            }
        }
    }

    private Closed match(Closure closure, ClosureMatcher matcher) {
        ClosureMatcher.Match match = matcher.match(closure);
        Set<Long> whole = Set.copyOf(WayIds.of(closure));
        Map<Long, List<EdgeSpan>> spans = new HashMap<>(match.spans().stream()
                .collect(Collectors.groupingBy(span -> (long) index.graph.way[span.edge()])));
        // Also their steps of no length, which a leg names though it does not draw them.
        whole.forEach(way -> spans.put(
                way,
                index.edgesOf(way)
                        .flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1))
                        .mapToObj(index.graph::whole)
                        .toList()));
        return new Closed(Blockage.of(closure), whole, Map.copyOf(spans), match.stretches());
    }

    Stream<EdgeSpan> spansOf(Blockage blockage) {
        Closed closed = blockage.closureId() == null ? null : all.get(source.get(blockage.closureId()));
        return closed == null ? Stream.empty() : closed.spans.values().stream().flatMap(List::stream);
    }

    /** The closures of any step of the span. */
    List<Blockage> on(EdgeSpan span) {
        long way = index.graph.way[span.edge()];
        List<Closed> closures = span.isEmpty() ? null : byWay.get(way);
        return closures == null
                ? List.of()
                : closures.stream()
                        .filter(closed -> closed.covers(way, span))
                        .map(Closed::blockage)
                        .toList();
    }

    /** Whether one of them lies on a planned leg at some moment between two seconds. */
    boolean block(Leg leg, List<Long> ways, long begin, long end) {
        for (long way : ways) {
            for (Closed closed : byWay.getOrDefault(way, List.of())) {
                if (closed.blockage.overlaps(begin, end)
                        && (closed.wholeWays.contains(way) || new StretchSet(closed.stretches).touch(leg))) {
                    return true;
                }
            }
        }
        if (byWay.isEmpty() || isOnThisMap(leg, ways)) {
            return false;
        }
        Corridor corridor = new Corridor(leg);
        return all.values().stream()
                .anyMatch(closed -> closed.blockage.overlaps(begin, end)
                        && closed.stretches.stream().anyMatch(corridor::runsAlong));
    }

    /** A leg that was planned on another version of the map may have other ways and points. */
    private boolean isOnThisMap(Leg leg, List<Long> ways) {
        RoadGraph graph = index.graph;
        List<Location> points = Polyline.decode(Objects.requireNonNullElse(leg.polyline(), ""));
        Set<Location> missing = new HashSet<>(points.size() < 4 ? List.of() : points.subList(1, points.size() - 1));
        ways.stream()
                .flatMapToInt(index::edgesOf)
                .flatMap(edge -> IntStream.rangeClosed(graph.first(edge), graph.last(edge)))
                .forEach(vertex -> missing.remove(graph.location(vertex)));
        return missing.isEmpty();
    }
}
