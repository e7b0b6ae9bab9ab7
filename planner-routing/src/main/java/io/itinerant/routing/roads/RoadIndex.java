package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayList;
import io.itinerant.core.model.Location;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds a graph's edges by where they are and by the nodes that they leave. Thread-safe. */
final class RoadIndex {
    /** A vertex of an edge, and how far that edge is from the point that was looked up. */
    record Spot(int edge, int vertex, double meters) {}

    private static final double FIRST_REACH_METERS = 40;

    final RoadGraph graph;
    private final STRtree boxes = new STRtree();
    private final int[] firstLink;
    private final int[] nextLink;

    RoadIndex(RoadGraph graph) {
        this.graph = graph;
        for (int edge = 0; edge < graph.edges(); edge++) {
            Envelope box = new Envelope();
            for (int vertex = graph.first(edge); vertex <= graph.last(edge); vertex++) {
                Location point = graph.location(vertex);
                box.expandToInclude(point.lon(), point.lat());
            }
            boxes.insert(box, edge);
        }
        boxes.build();
        firstLink = new int[Arrays.stream(graph.tail).max().orElse(-1) + 1];
        nextLink = new int[graph.tail.length];
        Arrays.fill(firstLink, -1);
        for (int link = 0; link < nextLink.length; link++) {
            nextLink[link] = firstLink[graph.tail[link]];
            firstLink[graph.tail[link]] = link;
        }
    }

    int nodes() {
        return firstLink.length;
    }

    /** The first link out of a node, whatever mode it allows. */
    int firstLink(int node) {
        return firstLink[node];
    }

    /** The next link out of the same node, or -1. */
    int nextLink(int link) {
        return nextLink[link];
    }

    /** The edges that may have a point in the box of longitudes and latitudes. */
    int[] edgesIn(Envelope box) {
        IntArrayList found = new IntArrayList();
        boxes.query(box, edge -> found.add((Integer) edge));
        return found.toArray();
    }

    /** The nearest vertex of the nearest wanted edge; null if there is none within reach. */
    @Nullable
    Spot nearest(Location point, double maxMeters, IntPredicate wanted) {
        LocalProjection plane = new LocalProjection(point);
        for (double reach = Math.min(FIRST_REACH_METERS, maxMeters); ; reach = Math.min(4 * reach, maxMeters)) {
            Spot best = null;
            for (int edge : edgesIn(plane.around(reach))) {
                if (!wanted.test(edge)) {
                    continue;
                }
                for (int vertex = graph.first(edge); vertex < graph.last(edge); vertex++) {
                    Location a = graph.location(vertex);
                    Location b = graph.location(vertex + 1);
                    double meters = plane.metersTo(a, b);
                    if (best == null ? meters <= reach : meters < best.meters) {
                        best = new Spot(edge, point.metersTo(a) <= point.metersTo(b) ? vertex : vertex + 1, meters);
                    }
                }
            }
            if (best != null || reach >= maxMeters) {
                return best;
            }
        }
    }
}
