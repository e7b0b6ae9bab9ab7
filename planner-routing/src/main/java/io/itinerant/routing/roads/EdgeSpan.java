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

    /** Whether the two have a step in common, in one direction. One may be on a copy of the other's edge. */
    boolean overlaps(EdgeSpan other) {
        return (from < to) == (other.from < other.to) && Math.max(low(), other.low()) < Math.min(high(), other.high());
    }

    EdgeSpan reversed() {
        return new EdgeSpan(edge, to, from);
    }
}
