package io.itinerant.core.travel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.BitSet;
import java.util.List;

/** The path trees of all regions and their repairs round closures, within one bound on memory. Thread-safe. */
public final class PathTrees {
    private static final int HEAP_SHARE = 4;
    private static final long MAX_BYTES = 1L << 30;
    private static final int ENTRY_BYTES = 256;

    /** Arcs compare by identity, so a network of another shape never finds these trees. */
    private record TreeKey(Arcs arcs, List<PathRoot> roots) {}

    private record RepairKey(Object tree, BitSet closed) {}

    private final Cache<Record, Object> cache;

    /** Bounded by a quarter of the heap, and by 1 GiB. */
    public PathTrees() {
        this(Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE));
    }

    PathTrees(long maxBytes) {
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxBytes)
                .weigher((Record key, Object value) ->
                        ENTRY_BYTES + (value instanceof PathTree tree ? tree.bytes() : ((TreeRepair) value).bytes()))
                .build();
    }

    /** {@code opposite} holds the arcs turned round. {@code closed} must not change afterwards. */
    Paths from(Arcs arcs, Arcs opposite, int root, long[] weights, BitSet closed) {
        return from(arcs, opposite, List.of(new PathRoot(root, 0)), weights, closed);
    }

    Paths from(Arcs arcs, Arcs opposite, List<PathRoot> roots, long[] weights, BitSet closed) {
        PathTree tree = tree(arcs, roots, weights);
        if (closed.isEmpty()) {
            return new Paths(tree, TreeRepair.NONE, arcs);
        }
        RepairKey key = new RepairKey(tree.identity, closed);
        TreeRepair repair = (TreeRepair) cache.getIfPresent(key);
        if (repair == null) {
            repair = TreeRepair.of(tree, roots, closed, arcs, opposite);
            // An empty one is quick to find again, and would hold on to more in its key than it is charged for.
            if (repair.bytes() > 0) {
                cache.put(key, repair);
            }
        }
        return new Paths(tree, repair, arcs);
    }

    private PathTree tree(Arcs arcs, List<PathRoot> roots, long[] weights) {
        TreeKey key = new TreeKey(arcs, roots);
        PathTree cached = (PathTree) cache.getIfPresent(key);
        PathTree tree = cached == null ? null : cached.under(weights, arcs);
        if (tree == null) {
            tree = PathTree.grow(arcs, roots, weights);
        }
        if (tree != cached) {
            cache.put(key, tree);
        }
        return tree;
    }

    /** Frees the trees of a network that has been replaced. Their repairs are left to be evicted. */
    void forget(LinkNetwork network) {
        cache.asMap()
                .keySet()
                .removeIf(key ->
                        key instanceof TreeKey tree && (tree.arcs == network.forward || tree.arcs == network.backward));
    }
}
