package io.itinerant.core.internal.travel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.BitSet;
import java.util.List;

/** The path trees of all regions, within a bound on memory. Thread-safe. */
public final class PathTrees {
    private static final int HEAP_SHARE = 4;
    private static final long MOST_BYTES = 1L << 30;

    /** Arcs compare by identity, so a network of another shape never finds these trees. */
    private record Key(Arcs arcs, List<Root> roots, BitSet closed) {}

    private final Cache<Key, PathTree> trees;

    /** Bounded by a quarter of the heap, and by 1 GiB. */
    public PathTrees() {
        this(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE));
    }

    PathTrees(long mostBytes) {
        trees = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(mostBytes)
                .weigher((Key key, PathTree tree) -> tree.bytes())
                .build();
    }

    /** {@code opposite} holds the arcs turned round. {@code closed} must not change afterwards. */
    PathTree from(Arcs arcs, Arcs opposite, int root, long[] weights, BitSet closed) {
        return from(arcs, opposite, List.of(new Root(root, 0)), weights, closed);
    }

    PathTree from(Arcs arcs, Arcs opposite, List<Root> roots, long[] weights, BitSet closed) {
        Key key = new Key(arcs, roots, closed);
        PathTree cached = trees.getIfPresent(key);
        PathTree tree = cached == null ? null : cached.under(weights, arcs, closed);
        if (tree == null) {
            tree = closed.isEmpty()
                    ? PathTree.grow(arcs, roots, weights)
                    : from(arcs, opposite, roots, weights, new BitSet()).without(closed, arcs, opposite);
        }
        if (tree != cached) {
            trees.put(key, tree);
        }
        return tree;
    }

    /** Frees the trees of a network that has been replaced. */
    void forget(LinkNetwork network) {
        trees.asMap().keySet().removeIf(key -> key.arcs == network.forward || key.arcs == network.backward);
    }
}
