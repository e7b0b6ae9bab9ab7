package io.itinerant.routing.roads;

import io.itinerant.core.model.TravelMode;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Where a site meets the roads.
 *
 * @param spot reached from the site in a straight line
 * @param offRoad the weight of that line
 * @param rides whether the traveller's own mode gets to the spot, at least at times
 * @param parking the nodes where the vehicle may be left for a walk to the spot
 * @param out the ways from the spot onto the network while nothing is shut
 * @param in the ways from the network to the spot while nothing is shut
 */
record RoadSnap(
        RoadIndex.Spot spot,
        long offRoad,
        boolean rides,
        Set<Integer> parking,
        List<Connector> out,
        List<Connector> in) {
    /** A way between the spot and a node, in the order of travel. */
    record Connector(int node, long weight, List<EdgeSpan> spans, TravelMode mode) {}

    /** Whether there may be a way between the two that passes no node of the network: along one edge, or on foot. */
    boolean isBeside(RoadSnap other) {
        return sharesRoadWith(other) || sharesParkingWith(other);
    }

    boolean sharesRoadWith(RoadSnap other) {
        return rides && other.rides && spot.edge() == other.spot.edge();
    }

    boolean sharesParkingWith(RoadSnap other) {
        return !parking.isEmpty() && !other.parking.isEmpty() && !Collections.disjoint(parking, other.parking);
    }
}
