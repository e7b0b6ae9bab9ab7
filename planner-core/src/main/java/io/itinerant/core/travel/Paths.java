package io.itinerant.core.travel;

/** The lightest paths between some roots and every node, while some links are closed. Immutable. */
public record Paths(PathTree tree, TreeRepair repair, Arcs arcs) {

    /** {@link Network#UNREACHED} where there is no path. */
    public long weight(int node) {
        int slot = repair.slotOf(node);
        return slot < 0 ? tree.distance[node] : repair.distance[slot];
    }

    /** The links from the root to the node. */
    public int[] links(int node) {
        int length = 0;
        for (int arc = arcInto(node); arc >= 0; arc = arcInto(arcs.tail[arc])) {
            length++;
        }
        int[] links = new int[length];
        for (int arc = arcInto(node); arc >= 0; arc = arcInto(arcs.tail[arc])) {
            links[--length] = arcs.link[arc];
        }
        return links;
    }

    private int arcInto(int node) {
        int slot = repair.slotOf(node);
        return slot < 0 ? tree.arcInto[node] : repair.arcInto[slot];
    }
}
