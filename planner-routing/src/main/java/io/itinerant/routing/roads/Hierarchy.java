package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntLongHashMap;
import com.carrotsearch.hppc.LongArrayList;
import io.itinerant.core.travel.NodeQueue;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * A contraction hierarchy of one mode's roads (Geisberger et al.). It gives the lightest way between any two nodes, turns
 * and blockages aside, at a cost that hardly grows with the map. Immutable.
 */
final class Hierarchy {
    /** The nodes above a point that its ways to or from other points lead through, and the weight of the way to each. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Hubs(int[] nodes, long[] weights) {}

    /** Each node's arcs to higher nodes, or from them. */
    static final class Upward {
        final int[] first;
        final int[] other;

        /** Two for each weight, since {@link Columns} hold no longer numbers. */
        private final int[] halves;

        Upward(int[] first, int[] other, int[] halves) {
            this.first = first;
            this.other = other;
            this.halves = halves;
        }

        Upward(Columns columns, String name) {
            this(columns.get(name + " first"), columns.get(name + " other"), columns.get(name + " weight"));
        }

        Columns addTo(Columns columns, String name) {
            return columns.put(name + " first", first)
                    .put(name + " other", other)
                    .put(name + " weight", halves);
        }

        long weight(int arc) {
            return (long) halves[2 * arc] << 32 | Integer.toUnsignedLong(halves[2 * arc + 1]);
        }

        /** Only for the preparation. It does nothing if there is no such arc. */
        void lower(int node, int higher, long weight) {
            int arc = Arrays.binarySearch(other, first[node], first[node + 1], higher);
            if (arc >= 0 && weight < weight(arc)) {
                halves[2 * arc] = (int) (weight >>> 32);
                halves[2 * arc + 1] = (int) weight;
            }
        }
    }

    private final Upward out;
    private final Upward in;

    Hierarchy(Columns columns) {
        out = new Upward(columns, "out");
        in = new Upward(columns, "in");
    }

    /** A search upwards from some connectors, or backwards to them. A node that a higher one has a lighter way to is no hub. */
    Hubs hubs(List<RoadSnap.Connector> connectors, boolean outward) {
        Upward along = outward ? out : in;
        Upward against = outward ? in : out;
        IntLongHashMap best = new IntLongHashMap(256);
        NodeQueue queue = new NodeQueue();
        connectors.forEach(connector -> offer(connector.node(), connector.weight(), best, queue));
        IntArrayList nodes = new IntArrayList();
        LongArrayList weights = new LongArrayList();
        while (!queue.isEmpty()) {
            long weight = queue.minWeight();
            int node = queue.removeLeast();
            boolean bettered = weight > best.get(node);
            for (int arc = against.first[node]; !bettered && arc < against.first[node + 1]; arc++) {
                bettered = best.getOrDefault(against.other[arc], RoadWeight.UNREACHED) + against.weight(arc) < weight;
            }
            if (!bettered) {
                nodes.add(node);
                weights.add(weight);
                for (int arc = along.first[node]; arc < along.first[node + 1]; arc++) {
                    offer(along.other[arc], weight + along.weight(arc), best, queue);
                }
            }
        }
        return new Hubs(nodes.toArray(), weights.toArray());
    }

    private static void offer(int node, long weight, IntLongHashMap best, NodeQueue queue) {
        if (weight < best.getOrDefault(node, RoadWeight.UNREACHED)) {
            best.put(node, weight);
            queue.add(node, weight);
        }
    }

    /** The weight from any node to the point that has these hubs, worked out on first need (Strasser and Zeitz). Not thread-safe. */
    IntToLongFunction potential(Hubs target) {
        IntLongHashMap downward = IntLongHashMap.from(target.nodes, target.weights);
        IntLongHashMap known = new IntLongHashMap(1024);
        return node -> potential(node, downward, known);
    }

    private long potential(int node, IntLongHashMap downward, IntLongHashMap known) {
        long least = known.getOrDefault(node, -1);
        if (least < 0) {
            least = downward.getOrDefault(node, RoadWeight.UNREACHED);
            for (int arc = out.first[node]; arc < out.first[node + 1]; arc++) {
                least = Math.min(least, out.weight(arc) + potential(out.other[arc], downward, known));
            }
            known.put(node, least);
        }
        return least;
    }
}
