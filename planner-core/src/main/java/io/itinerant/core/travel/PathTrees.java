package io.itinerant.core.travel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;

/** The path trees of all regions, within one bound on memory: a quarter of the heap, and 1 GiB. Thread-safe. */
final class PathTrees {
    private static final int HEAP_SHARE = 4;
    private static final long MAX_BYTES = 1L << 30;
    private static final int ENTRY_BYTES = 256;

    /** Arcs compare by identity, so a network of another shape never finds these trees. */
    private record Key(Arcs arcs, int root) {}

    private final Cache<Key, PathTree> cache = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE))
            .weigher((Key key, PathTree tree) -> ENTRY_BYTES + tree.bytes())
            .build();

    PathTree from(Arcs arcs, int root, long[] weights) {
        Key key = new Key(arcs, root);
        PathTree cached = cache.getIfPresent(key);
        PathTree tree = cached == null ? null : cached.under(weights, arcs);
        if (tree == null) {
            tree = PathTree.grow(arcs, root, weights);
        }
        if (tree != cached) {
            cache.put(key, tree);
        }
        return tree;
    }

    /** Frees the trees of a network that has been replaced. */
    void forget(LinkNetwork network) {
        cache.asMap().keySet().removeIf(key -> key.arcs == network.forward || key.arcs == network.backward);
    }
}
