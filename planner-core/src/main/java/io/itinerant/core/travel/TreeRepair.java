package io.itinerant.core.travel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The new paths of the nodes that closed links cut from a {@link PathTree}. It holds those nodes only: a copy of each
 * tree for each closure fills the heap, and the collector's pauses then outlast a replan. Immutable once made.
 */
final class TreeRepair {
    static final TreeRepair NONE = new TreeRepair(new int[0], 0);

    /** By slot, as in the tree. */
    final long[] distance;

    final int[] arcInto;
    /** A bit for each node that was cut. Slots are in the order of these bits. */
    private final long[] cut;
    /** By word of {@link #cut}, how many bits the earlier words have. */
    private final int[] slotsBefore;

    private TreeRepair(int[] cutNodes, int nodes) {
        cut = new long[(nodes + Long.SIZE - 1) / Long.SIZE];
        for (int node : cutNodes) {
            cut[node / Long.SIZE] |= 1L << node;
        }
        slotsBefore = new int[cut.length];
        for (int word = 1; word < cut.length; word++) {
            slotsBefore[word] = slotsBefore[word - 1] + Long.bitCount(cut[word - 1]);
        }
        distance = new long[cutNodes.length];
        arcInto = new int[cutNodes.length];
        Arrays.fill(distance, LinkNetwork.UNREACHED);
        Arrays.fill(arcInto, -1);
    }

    /** Grows the cut branches again from their neighbours, which {@code opposite} finds: the same arcs turned round. */
    static TreeRepair of(PathTree tree, List<PathRoot> roots, BitSet closed, Arcs arcs, Arcs opposite) {
        int[] cutNodes = branchesBeyond(tree, closed, arcs);
        if (cutNodes.length == 0) {
            return NONE;
        }
        TreeRepair repair = new TreeRepair(cutNodes, arcs.nodes());
        NodeQueue queue = new NodeQueue();
        for (int node : cutNodes) {
            for (int arc = opposite.first[node]; arc < opposite.first[node + 1]; arc++) {
                int neighbour = opposite.head[arc];
                if (repair.slotOf(neighbour) < 0 && tree.distance[neighbour] < LinkNetwork.UNREACHED) {
                    queue.add(neighbour, tree.distance[neighbour]);
                }
            }
        }
        // One root may lie on a branch of another, and so be cut off with it.
        roots.forEach(root -> repair.offer(root.node(), root.weight(), -1, queue));
        repair.settle(queue, arcs, tree.weights, closed);
        return repair;
    }

    /** The nodes whose path uses one of the links. */
    private static int[] branchesBeyond(PathTree tree, BitSet closed, Arcs arcs) {
        int[] found = closed.stream()
                .flatMap(arcs::ofLink)
                .filter(arc -> tree.arcInto[arcs.head[arc]] == arc)
                .map(arc -> arcs.head[arc])
                .toArray();
        int count = found.length;
        for (int i = 0; i < count; i++) {
            for (int arc = arcs.first[found[i]]; arc < arcs.first[found[i] + 1]; arc++) {
                if (tree.arcInto[arcs.head[arc]] == arc && !closed.get(arcs.link[arc])) {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = arcs.head[arc];
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void settle(NodeQueue queue, Arcs arcs, long[] weights, BitSet closed) {
        while (!queue.isEmpty()) {
            long here = queue.minWeight();
            int node = queue.removeLeast();
            int slot = slotOf(node);
            if (slot >= 0 && here > distance[slot]) {
                continue;
            }
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                if (!closed.get(arcs.link[arc])) {
                    offer(arcs.head[arc], here + weights[arcs.link[arc]], arc, queue);
                }
            }
        }
    }

    private void offer(int node, long weight, int arc, NodeQueue queue) {
        int slot = slotOf(node);
        if (slot >= 0 && weight < distance[slot]) {
            distance[slot] = weight;
            arcInto[slot] = arc;
            queue.add(node, weight);
        }
    }

    /** -1 for a node that keeps its path. */
    int slotOf(int node) {
        int word = node / Long.SIZE;
        long bit = 1L << node;
        return word >= cut.length || (cut[word] & bit) == 0
                ? -1
                : slotsBefore[word] + Long.bitCount(cut[word] & (bit - 1));
    }

    int bytes() {
        return (distance.length + cut.length) * (Long.BYTES + Integer.BYTES);
    }
}
