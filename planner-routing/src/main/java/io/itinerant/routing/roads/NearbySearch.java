package io.itinerant.routing.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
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
    private final Set<Integer> settled = new HashSet<>();

    /** Follows no way that weighs more than {@code most}. */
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
            if (settled.add(trail.node)) {
                for (int link = index.firstLink(trail.node); link >= 0; link = index.nextLink(link)) {
                    if (!settled.contains(graph.head(link))) {
                        offer(trail, graph.whole(link));
                    }
                }
                return trail;
            }
        }
        return null;
    }

    /** The lightest way to a spot, or null. This uses the search up. */
    @Nullable
    Trail to(RoadIndex.Spot end) {
        int edge = end.edge();
        Trail best = edge == start.edge() ? extend(null, new EdgeSpan(edge, start.vertex(), end.vertex()), -1) : null;
        for (Trail trail = next(); trail != null && (best == null || trail.weight < best.weight); trail = next()) {
            for (int vertex : new int[] {graph.first(edge), graph.last(edge)}) {
                Trail whole = graph.nodeAt(edge, vertex) == trail.node
                        ? extend(trail, new EdgeSpan(edge, vertex, end.vertex()), -1)
                        : null;
                if (whole != null && (best == null || whole.weight < best.weight)) {
                    best = whole;
                }
            }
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
        return weight <= most ? new Trail(node, weight, span, before) : null;
    }
}
