package io.itinerant.core.internal.travel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.BitSet;

/** The path trees of all regions, within a bound on memory. Thread-safe. */
final class PathTrees {
    /** Arcs compare by identity, so a network of another shape never finds these trees. */
    private record Key(Arcs arcs, int root, BitSet closed) {}

    private final Cache<Key, PathTree> trees;

    PathTrees(long mostBytes) {
        trees = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(mostBytes)
                .weigher((Key key, PathTree tree) -> tree.bytes())
                .build();
    }

    /** {@code opposite} holds the arcs turned round. {@code closed} must not change afterwards. */
    PathTree from(Arcs arcs, Arcs opposite, int root, long[] weights, BitSet closed) {
        Key key = new Key(arcs, root, closed);
        PathTree cached = trees.getIfPresent(key);
        PathTree tree = cached == null ? null : cached.under(weights, arcs, closed);
        if (tree == null) {
            tree = closed.isEmpty()
                    ? PathTree.grow(arcs, root, weights)
                    : from(arcs, opposite, root, weights, new BitSet()).without(closed, arcs, opposite);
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
