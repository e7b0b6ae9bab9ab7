package io.itinerant.routing.roads;

import java.util.List;
import java.util.Set;

/**
 * Where a site meets the roads.
 *
 * @param spot reached from the site in a straight line
 * @param offRoad the weight of that line
 * @param parking the nodes where the vehicle is left for a walk to the spot; empty if the vehicle gets to the spot
 * @param out the ways from the spot onto the network while nothing is closed
 * @param in the ways from the network to the spot while nothing is closed
 */
record RoadSnap(RoadIndex.Spot spot, long offRoad, Set<Integer> parking, List<Connector> out, List<Connector> in) {
    /** A way between the spot and a node, in the order of travel. */
    record Connector(int node, long weight, List<EdgeSpan> spans) {}

    boolean walks() {
        return !parking.isEmpty();
    }
}
