package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.util.EdgeIteratorState;
import io.itinerant.core.model.TravelMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Prepares the {@link Hierarchy} of one mode. GraphHopper chooses the order and the shortcuts, and they are weighed here. */
final class Contraction {
    /** What a gate counts for in GraphHopper's one number, in seconds: more than any way round. */
    private static final double GATE_SECONDS = 50_000;

    private final RoadGraph graph;
    private final TravelMode mode;
    private final int[] edges;
    private final int[] level;

    /** The arcs, each as its tail and its head. */
    private final IntArrayList arcs = new IntArrayList();

    private Contraction(RoadIndex index, TravelMode mode) {
        graph = index.graph;
        this.mode = mode;
        edges = IntStream.range(0, graph.edges())
                .filter(edge -> graph.serves(edge, mode))
                .toArray();
        level = new int[index.nodes()];
    }

    static Columns of(RoadIndex index, TravelMode mode, ProgressTicker progress) {
        progress.at("finding the main routes by " + GraphHopperSetup.nameOf(mode));
        Contraction contraction = new Contraction(index, mode);
        if (contraction.edges.length > 0) {
            contraction.contract();
        }
        return contraction.weigh();
    }

    private void contract() {
        int[] numbers = new int[level.length];
        Arrays.fill(numbers, -1);
        IntArrayList nodes = new IntArrayList();
        try (BaseGraph roads = new BaseGraph.Builder(1).create()) {
            for (int edge : edges) {
                for (int link = 2 * edge; link < 2 * edge + 2; link++) {
                    if (numbers[graph.tail[link]] < 0) {
                        numbers[graph.tail[link]] = nodes.size();
                        nodes.add(graph.tail[link]);
                    }
                    if (graph.allows(link, mode)) {
                        arcs.add(graph.tail[link], graph.head(link));
                    }
                }
                roads.edge(numbers[graph.tail[2 * edge]], numbers[graph.head(2 * edge)]);
            }
            roads.freeze();
            CHStorage result = PrepareContractionHierarchies.fromGraph(
                            roads, CHConfig.nodeBased("roads", new Seconds()))
                    .doWork()
                    .getCHStorage();
            for (int node = 0; node < nodes.size(); node++) {
                level[nodes.get(node)] = result.getLevel(result.toNodePointer(node));
            }
            for (int shortcut = 0; shortcut < result.getShortcuts(); shortcut++) {
                long pointer = result.toShortcutPointer(shortcut);
                int a = nodes.get(result.getNodeA(pointer));
                int b = nodes.get(result.getNodeB(pointer));
                if (result.getFwdAccess(pointer)) {
                    arcs.add(a, b);
                }
                if (result.getBwdAccess(pointer)) {
                    arcs.add(b, a);
                }
            }
        }
    }

    /** From the lowest node up, each shortcut gets the weight of the lightest way through a node below its ends. */
    private Columns weigh() {
        Hierarchy.Upward out = upward(0);
        Hierarchy.Upward in = upward(1);
        for (int edge : edges) {
            for (int link = 2 * edge; link < 2 * edge + 2; link++) {
                lower(graph.tail[link], graph.head(link), graph.weight(graph.whole(link), mode), out, in);
            }
        }
        for (int node : IndirectSort.mergesort(0, level.length, (a, b) -> Integer.compare(level[a], level[b]))) {
            for (int i = in.first[node]; i < in.first[node + 1]; i++) {
                for (int k = out.first[node]; k < out.first[node + 1]; k++) {
                    lower(in.other[i], out.other[k], in.weight(i) + out.weight(k), out, in);
                }
            }
        }
        return in.addTo(out.addTo(new Columns(), "out"), "in");
    }

    private void lower(int from, int to, long weight, Hierarchy.Upward out, Hierarchy.Upward in) {
        if (level[from] < level[to]) {
            out.lower(from, to, weight);
        } else {
            in.lower(to, from, weight);
        }
    }

    /** The arcs whose tail (0) or head (1) is the lower end, by that end. */
    private Hierarchy.Upward upward(int end) {
        long[] pairs = IntStream.iterate(end, i -> i < arcs.size(), i -> i + 2)
                .filter(i -> level[arcs.get(i)] < level[arcs.get(i ^ 1)])
                .mapToLong(i -> (long) arcs.get(i) << 32 | arcs.get(i ^ 1))
                .sorted()
                .toArray();
        int[] first = new int[level.length + 1];
        IntArrayList other = new IntArrayList(pairs.length);
        for (int i = 0; i < pairs.length; i++) {
            if (i == 0 || pairs[i] != pairs[i - 1]) {
                first[(int) (pairs[i] >>> 32) + 1]++;
                other.add((int) pairs[i]);
            }
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] halves = new int[2 * other.size()];
        Arrays.setAll(halves, i -> i % 2 == 0 ? (int) (RoadWeight.UNREACHED >>> 32) : 0);
        return new Hierarchy.Upward(first, other.toArray(), halves);
    }

    private final class Seconds implements Weighting {
        @Override
        public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
            long weight = graph.weight(
                    graph.whole(2 * edges[edge.getEdge()] + (edge.getEdgeKey() + (reverse ? 1 : 0)) % 2), mode);
            // GraphHopper takes no shortcut that weighs nothing.
            return weight >= RoadWeight.UNREACHED
                    ? Double.POSITIVE_INFINITY
                    : GATE_SECONDS * RoadWeight.gates(weight) + Math.max(1, RoadWeight.millis(weight)) / 1000.0;
        }

        @Override
        public double calcMinWeightPerDistance() {
            return 0;
        }

        @Override
        public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
            return 0;
        }

        @Override
        public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
            return 0;
        }

        @Override
        public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
            return 0;
        }

        @Override
        public boolean hasTurnCosts() {
            return false;
        }

        @Override
        public String getName() {
            return "seconds";
        }
    }
}
