package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.TravelMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Travel on a region's links: by the direct link while one is open, else by the fastest path. Bare coordinates join
 * the network in a straight line at the nearest place.
 */
final class LinkRouter implements Router {
    /** A site, the node where it joins the network (-1 for none), and what it takes to get there. */
    private record Point(Site site, int node, int seconds, int meters) {}

    private final LinkNetwork network;
    private final PathTrees trees;
    private final Map<String, Place> places;
    private final TravelMode mode;
    private final Map<Site, Integer> numbers = new HashMap<>();
    private final List<Point> points = new ArrayList<>();
    private final Map<List<Closure>, BitSet> closedLinks = new HashMap<>();

    LinkRouter(LinkNetwork network, PathTrees trees, Map<String, Place> places, TravelMode mode) {
        this.network = network;
        this.trees = trees;
        this.places = places;
        this.mode = mode;
    }

    @Override
    public int pointOf(Site site) {
        return numbers.computeIfAbsent(site, added -> {
            points.add(join(added));
            return points.size() - 1;
        });
    }

    @Override
    public boolean locates(Site site) {
        return points.get(pointOf(site)).node >= 0;
    }

    @Override
    public Routes from(int point, List<Closure> closed) {
        return new LinkRoutes(points.get(point), linksOf(closed));
    }

    @Override
    public IntUnaryOperator secondsTo(int point, List<Closure> closed) {
        Point end = points.get(point);
        if (end.node < 0) {
            return from -> same(points.get(from), end) ? 0 : NO_ROUTE;
        }
        Paths paths = trees.from(network.backward, network.forward, end.node, network.weights, linksOf(closed));
        return from -> points.get(from).node < 0 ? NO_ROUTE : LinkNetwork.seconds(paths.weight(points.get(from).node));
    }

    @Override
    public boolean heeds(Closure closure) {
        return !closure.linkIds().isEmpty();
    }

    @Override
    public boolean blocks(Closure closure, Leg leg) {
        BitSet closed = linksOf(List.of(closure));
        return leg.linkIds().stream().mapToInt(network::linkOf).anyMatch(link -> link >= 0 && closed.get(link));
    }

    @Override
    public int secondsAlong(int from, int to, Leg leg) {
        Point start = points.get(from);
        Point end = points.get(to);
        if (same(start, end)) {
            return 0;
        }
        long seconds = (long) start.seconds + end.seconds;
        int node = start.node;
        for (String id : leg.linkIds()) {
            int number = network.linkOf(id);
            if (number < 0) {
                return NO_ROUTE;
            }
            Link link = network.links[number];
            if (network.nodeOf(link.from()) == node) {
                node = network.nodeOf(link.to());
            } else if (link.bothWays() && network.nodeOf(link.to()) == node) {
                node = network.nodeOf(link.from());
            } else {
                return NO_ROUTE;
            }
            seconds += link.seconds();
        }
        return node >= 0 && node == end.node ? (int) Math.min(seconds, NO_ROUTE) : NO_ROUTE;
    }

    private static boolean same(Point a, Point b) {
        return a.node == b.node && (a.site.id() != null ? a.site.id().equals(b.site.id()) : a.site.equals(b.site));
    }

    private Point join(Site site) {
        Location location = site.location();
        if (site.id() != null || location == null) {
            return new Point(site, network.nodeOf(site.id()), 0, 0);
        }
        int node = -1;
        double least = 0;
        for (Place place : places.values()) {
            if (place.location() != null && network.nodeOf(place.id()) >= 0) {
                double meters = StraightLineRouter.metersBetween(location, place.location());
                if (node < 0 || meters < least) {
                    node = network.nodeOf(place.id());
                    least = meters;
                }
            }
        }
        return new Point(site, node, StraightLineRouter.secondsFor(least, mode), (int) Math.round(least));
    }

    private BitSet linksOf(List<Closure> closures) {
        return closedLinks.computeIfAbsent(closures, added -> {
            BitSet links = new BitSet();
            added.stream()
                    .flatMap(closure -> closure.linkIds().stream())
                    .mapToInt(network::linkOf)
                    .filter(link -> link >= 0)
                    .forEach(links::set);
            return links;
        });
    }

    private final class LinkRoutes implements Routes {
        private final Point start;
        private final BitSet closed;
        /** Grown on first need: where every pair has a direct link, never. */
        private @Nullable Paths paths;

        LinkRoutes(Point start, BitSet closed) {
            this.start = start;
            this.closed = closed;
        }

        @Override
        public int seconds(int to) {
            Point end = points.get(to);
            if (same(start, end)) {
                return 0;
            }
            return Math.min(NO_ROUTE, start.seconds + LinkNetwork.seconds(weight(end.node)) + end.seconds);
        }

        @Override
        public int meters(int to) {
            Point end = points.get(to);
            return same(start, end) ? 0 : start.meters + LinkNetwork.meters(weight(end.node)) + end.meters;
        }

        @Override
        public Leg leg(int to) {
            Point end = points.get(to);
            List<String> linkIds = new ArrayList<>();
            List<Location> shape = new ArrayList<>();
            addTo(shape, start.site.location());
            String node = start.node < 0 ? null : network.nodeIds.get(start.node);
            for (int number : path(end)) {
                addTo(shape, locationOf(node));
                Link link = network.links[number];
                linkIds.add(link.id());
                node = link.from().equals(node) ? link.to() : link.from();
                addTo(shape, locationOf(node));
            }
            addTo(shape, end.site.location());
            boolean drawn = start.site.location() != null && end.site.location() != null;
            return new Leg(seconds(to), meters(to), linkIds, drawn ? Polyline.encode(shape) : null);
        }

        @Override
        public List<Closure> crossed(int to, List<Closure> among) {
            BitSet hit = new BitSet();
            BitSet any = linksOf(among);
            for (int link : path(points.get(to))) {
                if (any.get(link)) {
                    hit.set(link);
                }
            }
            return hit.isEmpty()
                    ? List.of()
                    : among.stream()
                            .filter(closure -> linksOf(List.of(closure)).intersects(hit))
                            .toList();
        }

        private long weight(int node) {
            if (start.node < 0 || node < 0) {
                return LinkNetwork.UNREACHED;
            }
            if (node == start.node) {
                return 0;
            }
            int direct = network.forward.directLink(start.node, node, network.weights, closed);
            return direct >= 0 ? network.weights[direct] : paths().weight(node);
        }

        private int[] path(Point end) {
            if (end.node == start.node) {
                return new int[0];
            }
            Arcs arcs = network.forward;
            int direct = arcs.directLink(start.node, end.node, network.weights, closed);
            if (direct >= 0) {
                return new int[] {direct};
            }
            return paths().links(end.node);
        }

        private Paths paths() {
            if (paths == null) {
                paths = trees.from(network.forward, network.backward, start.node, network.weights, closed);
            }
            return paths;
        }

        private @Nullable Location locationOf(@Nullable String nodeId) {
            Place place = nodeId == null ? null : places.get(nodeId);
            return place == null ? null : place.location();
        }

        private static void addTo(List<Location> shape, @Nullable Location point) {
            if (point != null
                    && (shape.isEmpty() || !shape.get(shape.size() - 1).equals(point))) {
                shape.add(point);
            }
        }
    }
}
