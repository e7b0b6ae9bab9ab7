package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.tour.Tour;

/** The hard nodes that an ant has used up. Soft nodes, the restaurants and hotels, get here only by a trip's own limits. */
record TabuList(Tour tour) {

    boolean contains(int node) {
        return tour.stopsLeft(node) <= 0;
    }
}
