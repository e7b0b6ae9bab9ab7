package io.itinerant.routing.roads;

import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Snaps sites to the roads of one mode. Thread-safe. */
final class RoadSnapper {
    /** A site farther than this from every road and path cannot be reached. */
    private static final double REACH_METERS = 500;
    /** A site with cut-off roads of its own may be on an islet, so the main network must be this near. */
    private static final double FRAGMENT_REACH_METERS = 120;
    /** A road this near needs no search for a walk, and coordinates this near a motorway or ferry are on it. */
    private static final double KERB_METERS = 30;

    private static final double WALK_MILLIS_PER_METER = 800;
    private static final long MAX_WALK = RoadWeight.of(30 * 60_000, 0);
    /** Parking may be this much farther than the nearest. Several nodes, so that one closure cuts no place off. */
    private static final long PARKING_SLACK = RoadWeight.of(5 * 60_000, 0);

    private static final int MAX_PARKING_NODES = 4;

    /** A road for local traffic, or for some times, counts as this much farther: it may be a neighbour's drive. */
    private static final double RESTRICTED_METERS = 25;

    private final RoadIndex index;
    private final RoadGraph graph;
    private final TravelMode mode;

    RoadSnapper(RoadIndex index, TravelMode mode) {
        this.index = index;
        this.graph = index.graph;
        this.mode = mode;
    }

    /** The ways onto the network, or off it, while some roads are shut. Shutting more never makes one lighter. */
    List<RoadSnap.Connector> connectors(RoadSnap snap, boolean out, Obstacles obstacles) {
        List<RoadSnap.Connector> usual = out ? snap.out() : snap.in();
        boolean shut = usual.stream()
                .anyMatch(connector ->
                        connector.spans().stream().anyMatch(span -> obstacles.block(span, connector.mode())));
        return shut ? connectors(snap.spot(), snap.rides(), snap.parking(), out, obstacles) : usual;
    }

    /** The ways from one spot to others that pass no node of the network. Null where there is none. Not thread-safe. */
    Function<RoadSnap, RoadSnap.@Nullable Connector> directFrom(RoadSnap from, Obstacles obstacles) {
        NearbySearch walk = walk(from.spot(), true, obstacles);
        return to -> {
            RoadSnap.Connector ride = from.sharesRoadWith(to)
                    ? ride(
                            -1,
                            new EdgeSpan(
                                    from.spot().edge(),
                                    from.spot().vertex(),
                                    to.spot().vertex()),
                            obstacles)
                    : null;
            NearbySearch.Trail trail = from.sharesParkingWith(to) ? walk.to(to.spot()) : null;
            return trail == null || (ride != null && ride.weight() <= trail.weight())
                    ? ride
                    : new RoadSnap.Connector(-1, trail.weight(), trail.spans(), TravelMode.FOOT);
        };
    }

    /**
     * Null if the site is out of reach of the roads.
     *
     * @param bare whether it is only coordinates, which may be those of a traveller on a motorway or a ferry
     */
    @Nullable
    RoadSnap locate(Location site, boolean bare) {
        IntPredicate anyWay = edge -> graph.serves(edge, mode) || graph.serves(edge, TravelMode.FOOT);
        RoadIndex.Spot under = bare ? index.nearest(site, KERB_METERS, anyWay) : null;
        if (under != null && isMain(under.edge(), mode) && graph.is(under.edge(), RoadGraph.THROUGH)) {
            return snap(site, under, true, Set.of());
        }
        RoadIndex.Spot any = index.nearest(
                site, REACH_METERS, anyWay, RoadIndex.Spot::meters, spot -> !index.barriers.part(site, spot.foot()));
        if (any == null) {
            return null;
        }
        boolean cutOff = !isMain(any.edge(), mode) && !isMain(any.edge(), TravelMode.FOOT);
        double reach = cutOff ? Math.min(REACH_METERS, 2 * any.meters() + FRAGMENT_REACH_METERS) : REACH_METERS;
        RoadIndex.Spot road = nearest(site, reach, mode, edge -> isStop(edge, mode));
        if (mode != TravelMode.FOOT && (road == null || road.meters() > KERB_METERS)) {
            RoadIndex.Spot path = nearest(site, reach, TravelMode.FOOT, edge -> isStop(edge, TravelMode.FOOT));
            if (path != null && !isStop(path.edge(), mode) && (road == null || path.meters() < road.meters())) {
                Set<Integer> parking = parkingNear(path);
                if (!parking.isEmpty()) {
                    return snap(site, path, false, parking);
                }
                // The paths here lead to no road within a walk, so a road in the distance may lie across unmapped
                // water.
                road = road != null && road.meters() <= FRAGMENT_REACH_METERS ? road : null;
            }
        }
        if (road == null) {
            road = nearest(
                    site,
                    reach,
                    mode,
                    edge -> graph.serves(edge, mode)
                            && (bare || !graph.is(edge, RoadGraph.FERRY | RoadGraph.THROUGH))
                            && (graph.isFragment(edge, mode) || bare));
        }
        if (road == null) {
            return null;
        }
        // While a street is shut to vehicles, it is walked.
        boolean timed = mode != TravelMode.FOOT
                && graph.ruleOf(2 * road.edge(), mode) + graph.ruleOf(2 * road.edge() + 1, mode) > 0;
        return snap(site, road, true, timed ? parkingNear(road) : Set.of());
    }

    private RoadIndex.@Nullable Spot nearest(Location site, double reach, TravelMode by, IntPredicate wanted) {
        return index.nearest(
                site,
                reach,
                wanted,
                spot -> spot.meters() + (graph.isRestricted(spot.edge(), by) ? RESTRICTED_METERS : 0),
                spot -> !index.barriers.part(site, spot.foot()));
    }

    private boolean isMain(int edge, TravelMode by) {
        return graph.serves(edge, by) && !graph.isFragment(edge, by);
    }

    private boolean isStop(int edge, TravelMode by) {
        return isMain(edge, by) && !graph.is(edge, RoadGraph.FERRY | RoadGraph.THROUGH);
    }

    private Set<Integer> parkingNear(RoadIndex.Spot spot) {
        Set<Integer> parking = new HashSet<>();
        NearbySearch search = walk(spot, true, Obstacles.none(graph));
        long max = RoadWeight.UNREACHED;
        for (var trail = search.next();
                trail != null && trail.weight() <= max && parking.size() < MAX_PARKING_NODES;
                trail = search.next()) {
            for (int link = index.firstLink(trail.node()); link >= 0; link = index.nextLink(link)) {
                if (isStop(link / 2, mode) && !graph.isRestricted(link / 2, mode)) {
                    parking.add(trail.node());
                    max = Math.min(max, trail.weight() + PARKING_SLACK);
                }
            }
        }
        return parking;
    }

    private RoadSnap snap(Location site, RoadIndex.Spot spot, boolean rides, Set<Integer> parking) {
        double meters = site.metersTo(graph.location(spot.vertex()));
        // The vertex may be some way along the road from the site, and only the way to the road is walked.
        return new RoadSnap(
                spot,
                RoadWeight.of((mode == TravelMode.FOOT ? meters : spot.meters()) * WALK_MILLIS_PER_METER, meters),
                rides,
                parking,
                connectors(spot, rides, parking, true, Obstacles.none(graph)),
                connectors(spot, rides, parking, false, Obstacles.none(graph)));
    }

    private List<RoadSnap.Connector> connectors(
            RoadIndex.Spot spot, boolean rides, Set<Integer> parking, boolean out, Obstacles obstacles) {
        List<RoadSnap.Connector> connectors = new ArrayList<>();
        if (rides) {
            for (int end : new int[] {graph.first(spot.edge()), graph.last(spot.edge())}) {
                EdgeSpan span = new EdgeSpan(spot.edge(), spot.vertex(), end);
                RoadSnap.Connector connector =
                        ride(graph.nodeAt(spot.edge(), end), out ? span : span.reversed(), obstacles);
                if (connector != null) {
                    connectors.add(connector);
                }
            }
        }
        int wanted = connectors.size() + parking.size();
        NearbySearch search = walk(spot, out, obstacles);
        for (var trail = search.next(); trail != null && connectors.size() < wanted; trail = search.next()) {
            if (parking.contains(trail.node())) {
                List<EdgeSpan> spans = trail.spans();
                if (!out) {
                    Collections.reverse(spans);
                    spans.replaceAll(EdgeSpan::reversed);
                }
                connectors.add(new RoadSnap.Connector(trail.node(), trail.weight(), spans, TravelMode.FOOT));
            }
        }
        return connectors;
    }

    private RoadSnap.@Nullable Connector ride(int node, EdgeSpan span, Obstacles obstacles) {
        long weight = graph.weight(span, mode);
        return weight >= RoadWeight.UNREACHED || obstacles.block(span, mode)
                ? null
                : new RoadSnap.Connector(node, weight, span.isEmpty() ? List.of() : List.of(span), mode);
    }

    /** A search on foot from a spot, or backwards to it. A vehicle is not left behind for a ferry. */
    private NearbySearch walk(RoadIndex.Spot spot, boolean out, Obstacles obstacles) {
        return new NearbySearch(
                index,
                spot,
                searched -> {
                    EdgeSpan span = out ? searched : searched.reversed();
                    return obstacles.block(span, TravelMode.FOOT) || graph.is(span.edge(), RoadGraph.FERRY)
                            ? RoadWeight.UNREACHED
                            : graph.weight(span, TravelMode.FOOT);
                },
                MAX_WALK);
    }
}
