package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.List;

/**
 * Spreads from a point along the open roads, or against them, one node at a time. If it runs dry, the point is shut in,
 * and that has cost only as much as the part of the map that it is shut in.
 */
final class Flood {
    private final ModeNetwork network;
    private final boolean outward;
    private final Obstacles obstacles;
    private final int maxGates;

    /** By node, the fewest gates on a way to it. */
    private final IntIntHashMap gates = new IntIntHashMap();

    private final IntArrayDeque queue = new IntArrayDeque();

    Flood(
            ModeNetwork network,
            List<RoadSnap.Connector> connectors,
            boolean outward,
            Obstacles obstacles,
            int maxGates) {
        this.network = network;
        this.outward = outward;
        this.obstacles = obstacles;
        this.maxGates = maxGates;
        connectors.forEach(connector -> offer(connector.node(), RoadWeight.gates(connector.weight())));
    }

    /** False once it has run dry. */
    boolean spread() {
        if (queue.isEmpty()) {
            return false;
        }
        int node = queue.removeFirst();
        Adjacency arcs = outward ? network.out : network.in();
        for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
            if (!obstacles.block(arcs.link[arc], network.mode)) {
                offer(arcs.other[arc], gates.get(node) + RoadWeight.gates(arcs.weight[arc]));
            }
        }
        return true;
    }

    boolean hasReached(RoadSnap.Connector connector) {
        return gates.containsKey(connector.node());
    }

    boolean hasReachedAny(List<RoadSnap.Connector> connectors) {
        return connectors.stream().anyMatch(this::hasReached);
    }

    private void offer(int node, int passed) {
        if (passed < gates.getOrDefault(node, maxGates + 1)) {
            gates.put(node, passed);
            queue.addLast(node);
        }
    }
}
