package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/** Joins the hubs of one planning's points. They are numbered afresh, so that a join reads one small array. */
final class HubTable {
    private final IntIntHashMap numbers = new IntIntHashMap();

    /** The same hubs under this table's numbers. */
    Hierarchy.Hubs numbered(Hierarchy.Hubs hubs) {
        int[] nodes = new int[hubs.nodes().length];
        for (int i = 0; i < nodes.length; i++) {
            int slot = numbers.indexOf(hubs.nodes()[i]);
            nodes[i] = numbers.indexExists(slot) ? numbers.indexGet(slot) : numbers.size();
            if (!numbers.indexExists(slot)) {
                numbers.indexInsert(slot, hubs.nodes()[i], nodes[i]);
            }
        }
        return new Hierarchy.Hubs(nodes, hubs.weights());
    }

    /** The lightest way between some numbered hubs and any others that point the other way. */
    ToLongFunction<Hierarchy.Hubs> joinerOf(Hierarchy.Hubs own) {
        long[] weights = new long[numbers.size()];
        Arrays.fill(weights, RoadWeight.UNREACHED);
        for (int i = 0; i < own.nodes().length; i++) {
            weights[own.nodes()[i]] = own.weights()[i];
        }
        return other -> {
            int[] nodes = other.nodes();
            long[] onward = other.weights();
            long least = RoadWeight.UNREACHED;
            for (int i = 0; i < nodes.length; i++) {
                if (nodes[i] < weights.length) {
                    least = Math.min(least, weights[nodes[i]] + onward[i]);
                }
            }
            return least;
        };
    }
}
