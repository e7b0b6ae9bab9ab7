package io.itinerant.core.travel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The directed arcs of a link network, grouped by the node that they leave and sorted by the node that they enter. */
final class Arcs {
    /** The arcs out of node {@code n} are {@code first[n]} up to {@code first[n + 1]}. */
    final int[] first;

    final int[] tail;
    final int[] head;
    final int[] link;

    /** Link {@code i} runs from {@code from[i]} to {@code to[i]}, and back too if it is in {@code bothWays}. */
    Arcs(int nodes, int[] from, int[] to, BitSet bothWays) {
        first = new int[nodes + 1];
        for (int i = 0; i < from.length; i++) {
            first[from[i] + 1]++;
            first[to[i] + 1] += bothWays.get(i) ? 1 : 0;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        long[] headAndLink = new long[first[nodes]];
        int[] next = first.clone();
        for (int i = 0; i < from.length; i++) {
            headAndLink[next[from[i]]++] = (long) to[i] << 32 | i;
            if (bothWays.get(i)) {
                headAndLink[next[to[i]]++] = (long) from[i] << 32 | i;
            }
        }
        tail = new int[headAndLink.length];
        head = new int[headAndLink.length];
        link = new int[headAndLink.length];
        for (int node = 0; node < nodes; node++) {
            Arrays.sort(headAndLink, first[node], first[node + 1]);
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                tail[arc] = node;
                head[arc] = (int) (headAndLink[arc] >>> 32);
                link[arc] = (int) headAndLink[arc];
            }
        }
    }

    int nodes() {
        return first.length - 1;
    }

    /** The nodes that can be reached from one without a closed link. */
    BitSet reach(int root, BitSet closed) {
        BitSet reached = new BitSet();
        reached.set(root);
        int[] found = new int[nodes()];
        found[0] = root;
        for (int i = 0, count = 1; i < count; i++) {
            for (int arc = first[found[i]]; arc < first[found[i] + 1]; arc++) {
                if (!closed.get(link[arc]) && !reached.get(head[arc])) {
                    reached.set(head[arc]);
                    found[count++] = head[arc];
                }
            }
        }
        return reached;
    }

    /** The lightest open link straight from one node to another, or -1. */
    int directLink(int from, int to, long[] weights, IntPredicate closed) {
        int arc = Arrays.binarySearch(head, first[from], first[from + 1], to);
        if (arc < 0) {
            return -1;
        }
        while (arc > first[from] && head[arc - 1] == to) {
            arc--;
        }
        int best = -1;
        for (; arc < first[from + 1] && head[arc] == to; arc++) {
            if (!closed.test(link[arc]) && (best < 0 || weights[link[arc]] < weights[best])) {
                best = link[arc];
            }
        }
        return best;
    }
}
