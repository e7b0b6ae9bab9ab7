package io.itinerant.core.travel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fastest paths from some roots to all nodes, for one set of link weights and with no link closed. Immutable. */
final class PathTree {
    /** By node; {@link LinkNetwork#UNREACHED} where there is no path. */
    final long[] distance;
    /** By node, the last arc of its path; -1 at the root and where there is no path. */
    final int[] arcInto;

    final long[] weights;
    /** Stands for this tree where a reference to it would keep its arrays alive. */
    final Object identity = new Object();

    private PathTree(long[] distance, int[] arcInto, long[] weights) {
        this.distance = distance;
        this.arcInto = arcInto;
        this.weights = weights;
    }

    /** Dijkstra's search. */
    static PathTree grow(Arcs arcs, List<PathRoot> roots, long[] weights) {
        long[] distance = new long[arcs.nodes()];
        int[] arcInto = new int[arcs.nodes()];
        Arrays.fill(distance, LinkNetwork.UNREACHED);
        Arrays.fill(arcInto, -1);
        NodeQueue queue = new NodeQueue();
        for (PathRoot root : roots) {
            distance[root.node()] = Math.min(distance[root.node()], root.weight());
            queue.add(root.node(), root.weight());
        }
        while (!queue.isEmpty()) {
            long here = queue.minWeight();
            int node = queue.removeLeast();
            if (here > distance[node]) {
                continue;
            }
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                int next = arcs.head[arc];
                long there = here + weights[arcs.link[arc]];
                if (there < distance[next]) {
                    distance[next] = there;
                    arcInto[next] = arc;
                    queue.add(next, there);
                }
            }
        }
        return new PathTree(distance, arcInto, weights);
    }

    /** This tree under other weights of the same arcs, or null if they change one of its paths. */
    @Nullable
    PathTree under(long[] newWeights, Arcs arcs) {
        if (newWeights == weights) {
            return this;
        }
        for (int arc = 0; arc < arcs.link.length; arc++) {
            int link = arcs.link[arc];
            if (newWeights[link] != weights[link]) {
                boolean shortCut = distance[arcs.tail[arc]] + newWeights[link] < distance[arcs.head[arc]];
                if (shortCut || arcInto[arcs.head[arc]] == arc) {
                    return null;
                }
            }
        }
        return new PathTree(distance, arcInto, newWeights);
    }

    int bytes() {
        return distance.length * (Long.BYTES + Integer.BYTES);
    }
}
