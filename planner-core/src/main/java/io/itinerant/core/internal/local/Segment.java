package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Option;

/** A run of stops that is taken out of a tour and put back as a whole, which single insertions would need luck for. */
final class Segment extends LocalStep {
    private final int[] nodes;
    private int count;

    Segment(Workspace work) {
        super(work);
        nodes = new int[tour.option.length];
    }

    /** Drops the stops from one position until another, and keeps their nodes. */
    void cut(int from, int until) {
        count = until - from;
        for (int i = from; i < until; i++) {
            nodes[i - from] = tour.node[i];
            ruin.drop(i);
        }
    }

    void reverse() {
        for (int i = 0; i < count / 2; i++) {
            int swapped = nodes[i];
            nodes[i] = nodes[count - 1 - i];
            nodes[count - 1 - i] = swapped;
        }
    }

    /** Puts the nodes into a period, in order, after a position. One that does not fit is left out. */
    void paste(int period, int position) {
        int after = Math.min(position, tour.size - 2);
        ruin.loosened[period] = true;
        for (int i = 0; i < count; i++) {
            for (int id : problem.optionsAt[nodes[i]]) {
                Option option = problem.options[id];
                if (option.period() == period && insertion.isAvailable(option) && insertion.admits(option, after)) {
                    tour.insert(id, after++);
                    break;
                }
            }
        }
    }
}
