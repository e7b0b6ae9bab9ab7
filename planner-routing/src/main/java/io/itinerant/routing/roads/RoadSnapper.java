package io.itinerant.routing.roads;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Network;
import io.itinerant.core.travel.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Snaps sites to the roads of one mode, and remembers that within a bound. Thread-safe. */
final class RoadSnapper {
    /** A site farther than this from every road and path cannot be reached. */
    private static final double REACH_METERS = 500;
    /** A site with cut-off roads of its own may be on an islet, so the main network must be this near. */
    private static final double FRAGMENT_REACH_METERS = 120;
    /** A road this near needs no search for a walk, and coordinates this near a motorway or ferry are on it. */
    private static final double KERB_METERS = 30;

    private static final double WALK_MILLIS_PER_METER = 800;
    private static final long MAX_WALK = RoadGraph.weightOf(30 * 60_000, 0);
    /** Parking may be this much farther than the nearest. Several nodes, so that one closure cuts no place off. */
    private static final long PARKING_SLACK = RoadGraph.weightOf(5 * 60_000, 0);

    private static final int MAX_PARKING_NODES = 4;
    private static final int MAX_CACHED = 30_000;

    private record Key(Location location, boolean bare) {}

    private final RoadIndex index;
    private final RoadGraph graph;
    private final TravelMode mode;
    private final Cache<Key, Optional<RoadSnap>> known = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_CACHED)
            .build();

    RoadSnapper(RoadIndex index, TravelMode mode) {
        this.index = index;
        this.graph = index.graph;
        this.mode = mode;
    }

    /** Null if the site is out of reach of the roads. */
    @Nullable
    RoadSnap of(Site site) {
        Location location = site.location();
        return location == null
                ? null
                : known.get(new Key(location, site.id() == null), key -> Optional.ofNullable(locate(key)))
                        .orElse(null);
    }

    /** The ways onto the network, or off it, while some roads are closed. Closing more never makes one lighter. */
    List<RoadSnap.Connector> connectors(RoadSnap snap, boolean out, ClosedSpans closed) {
        List<RoadSnap.Connector> usual = out ? snap.out() : snap.in();
        for (RoadSnap.Connector connector : usual) {
            if (closed.blocksAny(connector.spans())) {
                return connectors(snap.spot(), snap.parking(), out, closed);
            }
        }
        return usual;
    }

    /** The way from one spot to another that passes no node of the network: along one edge, or on foot. Or null. */
    RoadSnap.@Nullable Connector direct(RoadSnap from, RoadSnap to, ClosedSpans closed) {
        if (from.walks() && to.walks() && !Collections.disjoint(from.parking(), to.parking())) {
            NearbySearch.Trail trail = walk(from.spot(), true, closed).to(to.spot());
            return trail == null ? null : new RoadSnap.Connector(-1, trail.weight(), trail.spans());
        }
        if (from.walks() || to.walks() || from.spot().edge() != to.spot().edge()) {
            return null;
        }
        return ride(
                -1,
                new EdgeSpan(from.spot().edge(), from.spot().vertex(), to.spot().vertex()),
                closed);
    }

    private @Nullable RoadSnap locate(Key key) {
        Location site = key.location;
        RoadIndex.Spot any = index.nearest(
                site, REACH_METERS, edge -> graph.serves(edge, mode) || graph.serves(edge, TravelMode.FOOT));
        if (any == null) {
            return null;
        }
        if (key.bare
                && any.meters() <= KERB_METERS
                && graph.serves(any.edge(), mode)
                && !graph.isFragment(any.edge(), mode)
                && graph.is(any.edge(), RoadGraph.THROUGH)) {
            return snap(site, any, Set.of());
        }
        boolean cutOff = !isMain(any.edge(), mode) && !isMain(any.edge(), TravelMode.FOOT);
        double reach = cutOff ? Math.min(REACH_METERS, 2 * any.meters() + FRAGMENT_REACH_METERS) : REACH_METERS;
        RoadIndex.Spot road = index.nearest(site, reach, edge -> isStop(edge, mode));
        if (mode != TravelMode.FOOT && (road == null || road.meters() > KERB_METERS)) {
            RoadIndex.Spot path = index.nearest(site, reach, edge -> isStop(edge, TravelMode.FOOT));
            if (path != null && !isStop(path.edge(), mode) && (road == null || path.meters() < road.meters())) {
                Set<Integer> parking = parkingNear(path);
                if (!parking.isEmpty()) {
                    return snap(site, path, parking);
                }
                // The paths here lead to no road within a walk, so a road in the distance may lie across water.
                road = road != null && road.meters() <= FRAGMENT_REACH_METERS ? road : null;
            }
        }
        if (road == null) {
            road = index.nearest(
                    site,
                    reach,
                    edge -> graph.serves(edge, mode)
                            && (key.bare || !graph.is(edge, RoadGraph.FERRY | RoadGraph.THROUGH))
                            && (graph.isFragment(edge, mode) || key.bare));
        }
        return road == null ? null : snap(site, road, Set.of());
    }

    private boolean isMain(int edge, TravelMode by) {
        return graph.serves(edge, by) && !graph.isFragment(edge, by);
    }

    private boolean isStop(int edge, TravelMode by) {
        return isMain(edge, by) && !graph.is(edge, RoadGraph.FERRY | RoadGraph.THROUGH);
    }

    private Set<Integer> parkingNear(RoadIndex.Spot spot) {
        Set<Integer> parking = new HashSet<>();
        NearbySearch search = walk(spot, true, ClosedSpans.NONE);
        long max = MAX_WALK;
        for (var trail = search.next();
                trail != null && trail.weight() <= max && parking.size() < MAX_PARKING_NODES;
                trail = search.next()) {
            for (int link = index.firstLink(trail.node()); link >= 0; link = index.nextLink(link)) {
                if (isStop(link / 2, mode)) {
                    parking.add(trail.node());
                    max = Math.min(max, trail.weight() + PARKING_SLACK);
                }
            }
        }
        return parking;
    }

    private RoadSnap snap(Location site, RoadIndex.Spot spot, Set<Integer> parking) {
        double meters = site.metersTo(graph.location(spot.vertex()));
        // The vertex may be some way along the road from the site, and only the way to the road is walked.
        return new RoadSnap(
                spot,
                RoadGraph.weightOf((mode == TravelMode.FOOT ? meters : spot.meters()) * WALK_MILLIS_PER_METER, meters),
                parking,
                connectors(spot, parking, true, ClosedSpans.NONE),
                connectors(spot, parking, false, ClosedSpans.NONE));
    }

    private List<RoadSnap.Connector> connectors(
            RoadIndex.Spot spot, Set<Integer> parking, boolean out, ClosedSpans closed) {
        List<RoadSnap.Connector> connectors = new ArrayList<>();
        if (parking.isEmpty()) {
            for (int end : new int[] {graph.first(spot.edge()), graph.last(spot.edge())}) {
                EdgeSpan span = new EdgeSpan(spot.edge(), spot.vertex(), end);
                RoadSnap.Connector connector =
                        ride(graph.nodeAt(spot.edge(), end), out ? span : span.reversed(), closed);
                if (connector != null) {
                    connectors.add(connector);
                }
            }
            return connectors;
        }
        NearbySearch search = walk(spot, out, closed);
        for (var trail = search.next(); trail != null && connectors.size() < parking.size(); trail = search.next()) {
            if (parking.contains(trail.node())) {
                List<EdgeSpan> spans = trail.spans();
                if (!out) {
                    Collections.reverse(spans);
                    spans.replaceAll(EdgeSpan::reversed);
                }
                connectors.add(new RoadSnap.Connector(trail.node(), trail.weight(), spans));
            }
        }
        return connectors;
    }

    private RoadSnap.@Nullable Connector ride(int node, EdgeSpan span, ClosedSpans closed) {
        long weight = graph.weight(span, mode);
        return weight >= Network.UNREACHED || closed.blocks(span)
                ? null
                : new RoadSnap.Connector(node, weight, List.of(span));
    }

    /** A search on foot from a spot, or backwards to it. A vehicle is not left behind for a ferry. */
    private NearbySearch walk(RoadIndex.Spot spot, boolean out, ClosedSpans closed) {
        return new NearbySearch(
                index,
                spot,
                searched -> {
                    EdgeSpan span = out ? searched : searched.reversed();
                    return closed.blocks(span) || graph.is(span.edge(), RoadGraph.FERRY)
                            ? Network.UNREACHED
                            : graph.weight(span, TravelMode.FOOT);
                },
                MAX_WALK);
    }
}
