package io.itinerant.routing.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Dijkstra's search near one spot, at a cost that grows with what it visits and not with the map. */
final class NearbySearch {
    /** A way from the start to a node. */
    record Trail(
            int node, long weight, EdgeSpan last, @Nullable Trail before) {
        List<EdgeSpan> spans() {
            List<EdgeSpan> spans = new ArrayList<>();
            for (Trail trail = this; trail != null; trail = trail.before) {
                spans.add(trail.last);
            }
            Collections.reverse(spans);
            return spans;
        }
    }

    private final RoadIndex index;
    private final RoadGraph graph;
    private final RoadIndex.Spot start;
    private final ToLongFunction<EdgeSpan> weigher;
    private final long most;
    private final PriorityQueue<Trail> queue = new PriorityQueue<>(Comparator.comparingLong(Trail::weight));
    private final Map<Integer, Trail> settled = new HashMap<>();

    /** Follows no way that weighs more than {@code most}, gates aside. */
    NearbySearch(RoadIndex index, RoadIndex.Spot start, ToLongFunction<EdgeSpan> weigher, long most) {
        this.index = index;
        this.graph = index.graph;
        this.start = start;
        this.weigher = weigher;
        this.most = most;
        offer(null, new EdgeSpan(start.edge(), start.vertex(), graph.first(start.edge())));
        offer(null, new EdgeSpan(start.edge(), start.vertex(), graph.last(start.edge())));
    }

    /** The way to the nearest node not yet given; null when there is none. */
    @Nullable
    Trail next() {
        for (Trail trail = queue.poll(); trail != null; trail = queue.poll()) {
            if (settled.putIfAbsent(trail.node, trail) == null) {
                for (int link = index.firstLink(trail.node); link >= 0; link = index.nextLink(link)) {
                    if (link / 2 < graph.edges() && !settled.containsKey(graph.head(link))) {
                        offer(trail, graph.whole(link));
                    }
                }
                return trail;
            }
        }
        return null;
    }

    /** The lightest way to a spot, or null. The search goes on from where the last call left it. */
    @Nullable
    Trail to(RoadIndex.Spot end) {
        Trail best = bestSoFar(end);
        while (!queue.isEmpty() && (best == null || queue.element().weight < best.weight)) {
            next();
            best = bestSoFar(end);
        }
        return best;
    }

    private @Nullable Trail bestSoFar(RoadIndex.Spot end) {
        int edge = end.edge();
        Trail best = edge == start.edge() ? extend(null, new EdgeSpan(edge, start.vertex(), end.vertex()), -1) : null;
        for (int vertex : new int[] {graph.first(edge), graph.last(edge)}) {
            Trail trail = settled.get(graph.nodeAt(edge, vertex));
            Trail whole = trail == null ? null : extend(trail, new EdgeSpan(edge, vertex, end.vertex()), -1);
            best = whole != null && (best == null || whole.weight < best.weight) ? whole : best;
        }
        return best;
    }

    private void offer(@Nullable Trail before, EdgeSpan span) {
        Trail trail = extend(before, span, graph.nodeAt(span.edge(), span.to()));
        if (trail != null) {
            queue.add(trail);
        }
    }

    private @Nullable Trail extend(@Nullable Trail before, EdgeSpan span, int node) {
        long weight = (before == null ? 0 : before.weight) + (span.isEmpty() ? 0 : weigher.applyAsLong(span));
        return weight < RoadWeight.UNREACHED && RoadWeight.withoutGates(weight) <= most
                ? new Trail(node, weight, span, before)
                : null;
    }
}
