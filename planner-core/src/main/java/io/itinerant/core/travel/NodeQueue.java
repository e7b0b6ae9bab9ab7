package io.itinerant.core.travel;

import java.util.Arrays;

/** A min-heap of nodes by weight for Dijkstra's search. A node may be in it more than once. */
public final class NodeQueue {
    private long[] weights = new long[64];
    private int[] nodes = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public long minWeight() {
        return weights[0];
    }

    public void add(int node, long weight) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, size * 2);
            weights = Arrays.copyOf(weights, size * 2);
        }
        int hole = size++;
        for (int parent = (hole - 1) >> 1; hole > 0 && weights[parent] > weight; parent = (hole - 1) >> 1) {
            weights[hole] = weights[parent];
            nodes[hole] = nodes[parent];
            hole = parent;
        }
        weights[hole] = weight;
        nodes[hole] = node;
    }

    public int removeLeast() {
        int least = nodes[0];
        long weight = weights[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += weights[child + 1] < weights[child] ? 1 : 0;
            if (weights[child] >= weight) {
                break;
            }
            weights[hole] = weights[child];
            nodes[hole] = nodes[child];
            hole = child;
        }
        weights[hole] = weight;
        nodes[hole] = nodes[size];
        return least;
    }
}
