package io.itinerant.routing.roads;

import io.itinerant.core.model.TravelMode;

/** The links that one mode may take out of each node, or into it, side by side in memory. Immutable. */
final class Adjacency {
    /** The arcs of node {@code n} are {@code first[n]} up to {@code first[n + 1]}. */
    final int[] first;

    /** By arc: its link, the node at its other end, and its weight. */
    final int[] link;

    final int[] other;
    final long[] weight;

    Adjacency(RoadIndex index, TravelMode mode, boolean outward) {
        RoadGraph graph = index.graph;
        int own = outward ? 0 : 1;
        first = new int[index.nodes() + 1];
        for (int each = 0; each < graph.tail.length; each++) {
            first[graph.tail[each ^ own] + 1] += graph.allows(each, mode) ? 1 : 0;
        }
        for (int node = 1; node < first.length; node++) {
            first[node] += first[node - 1];
        }
        link = new int[first[index.nodes()]];
        other = new int[link.length];
        weight = new long[link.length];
        int[] next = first.clone();
        for (int each = 0; each < graph.tail.length; each++) {
            if (graph.allows(each, mode)) {
                int arc = next[graph.tail[each ^ own]]++;
                link[arc] = each;
                other[arc] = graph.head(each ^ own);
                weight[arc] = graph.weight(graph.whole(each), mode);
            }
        }
    }
}
