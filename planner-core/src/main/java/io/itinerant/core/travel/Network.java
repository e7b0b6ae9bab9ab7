package io.itinerant.core.travel;

import java.util.BitSet;
import java.util.List;

/** Directed links of fixed weights, searched through a shared cache of path trees. Thread-safe. */
public final class Network {
    /** The weight of a path that does not exist. */
    public static final long UNREACHED = LinkNetwork.UNREACHED;

    private final Arcs forward;
    private final Arcs backward;
    private final long[] weights;
    private final PathTrees trees;

    /** Link {@code i} runs from node {@code from[i]} to node {@code to[i]}. */
    public Network(int nodes, int[] from, int[] to, long[] weights, PathTrees trees) {
        forward = new Arcs(nodes, from, to, new BitSet());
        backward = new Arcs(nodes, to, from, new BitSet());
        this.weights = weights.clone();
        this.trees = trees;
    }

    /** The lightest paths from any of the roots. {@code closed} must not change afterwards. */
    public Paths from(List<PathRoot> roots, BitSet closed) {
        return trees.from(forward, backward, roots, weights, closed);
    }

    /** The lightest paths to any of the roots, as seen from the roots. */
    public Paths to(List<PathRoot> roots, BitSet closed) {
        return trees.from(backward, forward, roots, weights, closed);
    }
}
