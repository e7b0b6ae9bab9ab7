package io.itinerant.core.internal.travel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fastest paths from one node to all others, for one set of link weights. Immutable. */
final class PathTree {
    /** By node; {@link LinkNetwork#UNREACHED} where there is no path. */
    final long[] distance;
    /** By node, the last arc of its path; -1 at the root and where there is no path. */
    final int[] arcInto;

    private final long[] weights;
    private final List<Root> roots;

    private PathTree(long[] distance, int[] arcInto, long[] weights, List<Root> roots) {
        this.roots = roots;
        this.distance = distance;
        this.arcInto = arcInto;
        this.weights = weights;
    }

    /** With no link closed. */
    static PathTree grow(Arcs arcs, int root, long[] weights) {
        return grow(arcs, List.of(new Root(root, 0)), weights);
    }

    static PathTree grow(Arcs arcs, List<Root> roots, long[] weights) {
        long[] distance = new long[arcs.nodes()];
        int[] arcInto = new int[arcs.nodes()];
        Arrays.fill(distance, LinkNetwork.UNREACHED);
        Arrays.fill(arcInto, -1);
        return new PathTree(distance, arcInto, weights, roots).settle(new NodeQueue(), arcs, new BitSet());
    }

    /**
     * This tree with some links closed. Only the branches beyond them are grown again, from their neighbours, which
     * {@code opposite} finds: it holds the same arcs turned round.
     */
    PathTree without(BitSet closed, Arcs arcs, Arcs opposite) {
        int[] cut = branchesBeyond(closed, arcs);
        if (cut.length == 0) {
            return this;
        }
        PathTree rest = new PathTree(distance.clone(), arcInto.clone(), weights, roots);
        for (int node : cut) {
            rest.distance[node] = LinkNetwork.UNREACHED;
            rest.arcInto[node] = -1;
        }
        NodeQueue queue = new NodeQueue();
        for (int node : cut) {
            for (int arc = opposite.first[node]; arc < opposite.first[node + 1]; arc++) {
                int neighbour = opposite.head[arc];
                if (rest.distance[neighbour] < LinkNetwork.UNREACHED) {
                    queue.add(neighbour, rest.distance[neighbour]);
                }
            }
        }
        return rest.settle(queue, arcs, closed);
    }

    /** The nodes whose path uses one of the links. */
    private int[] branchesBeyond(BitSet closed, Arcs arcs) {
        int[] found = new int[arcInto.length];
        int count = 0;
        for (int node = 0; node < arcInto.length; node++) {
            if (arcInto[node] >= 0 && closed.get(arcs.link[arcInto[node]])) {
                found[count++] = node;
            }
        }
        for (int i = 0; i < count; i++) {
            for (int arc = arcs.first[found[i]]; arc < arcs.first[found[i] + 1]; arc++) {
                if (arcInto[arcs.head[arc]] == arc && !closed.get(arcs.link[arc])) {
                    found[count++] = arcs.head[arc];
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Dijkstra's search, on a tree that is still being made. */
    private PathTree settle(NodeQueue queue, Arcs arcs, BitSet closed) {
        // One root may lie on a branch of another, and so be cut off with it.
        for (Root root : roots) {
            if (root.weight() < distance[root.node()]) {
                distance[root.node()] = root.weight();
                queue.add(root.node(), root.weight());
            }
        }
        while (!queue.isEmpty()) {
            long here = queue.leastWeight();
            int node = queue.removeLeast();
            if (here > distance[node]) {
                continue;
            }
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                int next = arcs.head[arc];
                long there = here + weights[arcs.link[arc]];
                if (there < distance[next] && !closed.get(arcs.link[arc])) {
                    distance[next] = there;
                    arcInto[next] = arc;
                    queue.add(next, there);
                }
            }
        }
        return this;
    }

    /** This tree under other weights of the same arcs, or null if they change one of its paths. */
    @Nullable
    PathTree under(long[] newWeights, Arcs arcs, BitSet closed) {
        if (newWeights == weights) {
            return this;
        }
        for (int arc = 0; arc < arcs.link.length; arc++) {
            int link = arcs.link[arc];
            if (newWeights[link] != weights[link] && !closed.get(link)) {
                boolean shortCut = distance[arcs.tail[arc]] + newWeights[link] < distance[arcs.head[arc]];
                if (shortCut || arcInto[arcs.head[arc]] == arc) {
                    return null;
                }
            }
        }
        return new PathTree(distance, arcInto, newWeights, roots);
    }

    /** The links from the root to a node. */
    int[] linksTo(int node, Arcs arcs) {
        int length = 0;
        for (int arc = arcInto[node]; arc >= 0; arc = arcInto[arcs.tail[arc]]) {
            length++;
        }
        int[] links = new int[length];
        for (int arc = arcInto[node]; arc >= 0; arc = arcInto[arcs.tail[arc]]) {
            links[--length] = arcs.link[arc];
        }
        return links;
    }

    int bytes() {
        return 256 + distance.length * (Long.BYTES + Integer.BYTES);
    }
}
