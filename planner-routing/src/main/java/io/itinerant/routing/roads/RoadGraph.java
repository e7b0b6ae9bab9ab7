package io.itinerant.routing.roads;

import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Network;
import io.itinerant.core.travel.Router;
import java.util.List;

/**
 * A map as arrays. An edge joins two junctions, its nodes, through a run of vertices. Vertices lie on the grid of the
 * polyline format, and legs and closures begin and end only at vertices. Immutable.
 */
final class RoadGraph {
    static final double UNITS_PER_DEGREE = 1e5;
    static final int FERRY = 1;
    /** A motorway or tunnel: no place is reached from there. */
    static final int THROUGH = 2;

    /** A weight is milliseconds above this many bits of decimeters, so that the shorter of two equal ways wins. */
    private static final int LENGTH_BITS = 28;

    private static final int FIXED_COLUMNS = 8;
    static final int COLUMNS = FIXED_COLUMNS + TravelMode.values().length;

    final List<int[]> columns;
    /** By link, the node that it leaves. */
    final int[] tail;
    /** By edge. */
    final int[] way;

    private final int[] flags;
    /** By edge, a bit for each mode in which the edge belongs to a small cut-off group of roads. */
    private final int[] fragment;
    /** The vertices of edge {@code e} are {@code firstVertex[e]} up to {@code firstVertex[e + 1]}. */
    private final int[] firstVertex;

    private final int[] lat;
    private final int[] lon;
    /** By vertex, decimeters from the start of its edge. */
    private final int[] along;

    /** The fields in their order, then for each mode the milliseconds of each link, or -1 where it may not go. */
    RoadGraph(List<int[]> columns) {
        this.columns = columns;
        tail = columns.get(0);
        way = columns.get(1);
        flags = columns.get(2);
        fragment = columns.get(3);
        firstVertex = columns.get(4);
        lat = columns.get(5);
        lon = columns.get(6);
        along = columns.get(7);
    }

    @SuppressWarnings("EnumOrdinal") // The cache's format version covers the order of the modes.
    static int indexOf(TravelMode mode) {
        return mode.ordinal();
    }

    static long weightOf(double millis, double meters) {
        return Math.round(millis) << LENGTH_BITS | Math.round(meters * 10);
    }

    static int seconds(long weight) {
        return weight >= Network.UNREACHED ? Router.NO_ROUTE : (int) (((weight >>> LENGTH_BITS) + 999) / 1000);
    }

    static int meters(long weight) {
        return (int) (((weight & ((1L << LENGTH_BITS) - 1)) + 5) / 10);
    }

    int edges() {
        return way.length;
    }

    int head(int link) {
        return tail[link ^ 1];
    }

    int first(int edge) {
        return firstVertex[edge];
    }

    int last(int edge) {
        return firstVertex[edge + 1] - 1;
    }

    EdgeSpan whole(int link) {
        int edge = link / 2;
        return link % 2 == 0
                ? new EdgeSpan(edge, first(edge), last(edge))
                : new EdgeSpan(edge, last(edge), first(edge));
    }

    /** The node at a vertex that is one of its edge's ends. */
    int nodeAt(int edge, int vertex) {
        return tail[2 * edge + (vertex == first(edge) ? 0 : 1)];
    }

    Location location(int vertex) {
        return new Location(lat[vertex] / UNITS_PER_DEGREE, lon[vertex] / UNITS_PER_DEGREE);
    }

    boolean is(int edge, int anyFlag) {
        return (flags[edge] & anyFlag) != 0;
    }

    boolean isFragment(int edge, TravelMode mode) {
        return (fragment[edge] & (1 << indexOf(mode))) != 0;
    }

    boolean allows(int link, TravelMode mode) {
        return millis(link, mode) >= 0;
    }

    boolean serves(int edge, TravelMode mode) {
        return allows(2 * edge, mode) || allows(2 * edge + 1, mode);
    }

    double meters(EdgeSpan span) {
        return (along[span.high()] - along[span.low()]) / 10.0;
    }

    /** {@link Network#UNREACHED} if the mode may not go that way. */
    long weight(EdgeSpan span, TravelMode mode) {
        if (span.isEmpty()) {
            return 0;
        }
        int millis = millis(span.link(), mode);
        double share = meters(span) * 10 / Math.max(1, along[last(span.edge())]);
        return millis < 0 ? Network.UNREACHED : weightOf(millis * share, meters(span));
    }

    /** Adds the span's points, but none twice in a row. */
    void draw(EdgeSpan span, List<Location> shape) {
        int step = span.to() < span.from() ? -1 : 1;
        for (int vertex = span.from(); vertex != span.to() + step; vertex += step) {
            Location point = location(vertex);
            if (shape.isEmpty() || !shape.get(shape.size() - 1).equals(point)) {
                shape.add(point);
            }
        }
    }

    int millis(int link, TravelMode mode) {
        return columns.get(FIXED_COLUMNS + indexOf(mode))[link];
    }
}
