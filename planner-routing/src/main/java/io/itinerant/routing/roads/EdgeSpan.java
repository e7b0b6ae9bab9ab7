package io.itinerant.routing.roads;

/** A part of an edge, from one of its vertices to another, in the direction of travel. */
record EdgeSpan(int edge, int from, int to) {
    boolean isEmpty() {
        return from == to;
    }

    /** Twice the edge, plus one if it runs against the order of the vertices. */
    int link() {
        return 2 * edge + (to < from ? 1 : 0);
    }

    int low() {
        return Math.min(from, to);
    }

    int high() {
        return Math.max(from, to);
    }

    EdgeSpan reversed() {
        return new EdgeSpan(edge, to, from);
    }
}
