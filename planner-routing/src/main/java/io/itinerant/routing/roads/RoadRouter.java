package io.itinerant.routing.roads;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.travel.Network;
import io.itinerant.core.travel.Paths;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Routes;
import io.itinerant.core.travel.Site;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Travel on a region's roads for one mode, by the fastest open way. */
final class RoadRouter implements Router {
    /** The snap is null if the site is out of reach of the roads. */
    private record Point(Site site, @Nullable RoadSnap snap) {}

    private record Closed(ClosedSpans spans, BitSet links) {}

    private final ModeNetwork network;
    private final RoadGraph graph;
    private final RoadSnapper snapper;
    private final ClosureMatcher matcher;
    private final Map<Site, Integer> numbers = new HashMap<>();
    private final List<Point> points = new ArrayList<>();
    private final Map<Closure, ClosureMatcher.Match> matches = new HashMap<>();
    private final Map<List<Closure>, Closed> closedSets = new HashMap<>();

    RoadRouter(ModeNetwork network, ClosureMatcher matcher) {
        this.network = network;
        this.graph = network.graph;
        this.snapper = network.snapper;
        this.matcher = matcher;
    }

    @Override
    public int pointOf(Site site) {
        return numbers.computeIfAbsent(site, added -> {
            points.add(new Point(added, snapper.of(added)));
            return points.size() - 1;
        });
    }

    @Override
    public boolean locates(Site site) {
        return site.location() != null;
    }

    @Override
    public Routes from(int point, List<Closure> closed) {
        return new RoadRoutes(points.get(point), closedBy(closed));
    }

    @Override
    public IntUnaryOperator secondsTo(int point, List<Closure> closures) {
        Point end = points.get(point);
        RoadSnap to = end.snap;
        if (to == null) {
            return from -> same(points.get(from), end) ? 0 : NO_ROUTE;
        }
        Closed closed = closedBy(closures);
        Paths paths = network.search(snapper.connectors(to, false, closed.spans), false, closed.links);
        return number -> {
            Point start = points.get(number);
            RoadSnap from = start.snap;
            if (from == null || same(start, end)) {
                return same(start, end) ? 0 : NO_ROUTE;
            }
            RoadSnap.Connector direct = snapper.direct(from, to, closed.spans);
            long lightest = direct == null ? Network.UNREACHED : direct.weight();
            for (RoadSnap.Connector connector : snapper.connectors(from, true, closed.spans)) {
                lightest = Math.min(lightest, network.weight(paths, connector));
            }
            return RoadGraph.seconds(from.offRoad() + lightest + to.offRoad());
        };
    }

    @Override
    public boolean heeds(Closure closure) {
        return !match(closure).spans().isEmpty();
    }

    @Override
    public boolean blocks(Closure closure, Leg leg) {
        return match(closure).test().touch(leg);
    }

    /** A map's times do not change, so a leg takes what it took, unless one of its ends has moved. */
    @Override
    public int secondsAlong(int from, int to, Leg leg) {
        List<Location> shape = Polyline.decode(Objects.requireNonNullElse(leg.polyline(), ""));
        boolean inPlace = !shape.isEmpty() && isAt(from, shape.get(0)) && isAt(to, shape.get(shape.size() - 1));
        return same(points.get(from), points.get(to)) ? 0 : inPlace ? leg.seconds() : NO_ROUTE;
    }

    /** To within the rounding of a polyline. */
    private boolean isAt(int point, Location drawn) {
        Location location = points.get(point).site.location();
        return location != null && location.metersTo(drawn) < 1;
    }

    private static boolean same(Point a, Point b) {
        return a.site.location() == null
                ? a.site.equals(b.site)
                : a.site.location().equals(b.site.location());
    }

    private ClosureMatcher.Match match(Closure closure) {
        return matches.computeIfAbsent(closure, matcher::match);
    }

    private Closed closedBy(List<Closure> closures) {
        return closedSets.computeIfAbsent(closures, added -> {
            ClosedSpans spans = new ClosedSpans(added.stream()
                    .flatMap(closure -> match(closure).spans().stream())
                    .toList());
            return new Closed(spans, network.linksOf(spans));
        });
    }

    /** The weight of a way and its last part. That is null if there is no way, or no need of one. */
    private record Arrival(long weight, RoadSnap.@Nullable Connector last) {}

    private final class RoadRoutes implements Routes {
        private final Point start;
        private final Closed closed;
        private final List<RoadSnap.Connector> exits;
        private @Nullable Paths paths;

        RoadRoutes(Point start, Closed closed) {
            this.start = start;
            this.closed = closed;
            exits = start.snap == null ? List.of() : snapper.connectors(start.snap, true, closed.spans);
        }

        @Override
        public int seconds(int to) {
            return RoadGraph.seconds(arrival(to).weight);
        }

        @Override
        public int meters(int to) {
            return RoadGraph.meters(arrival(to).weight);
        }

        @Override
        public Leg leg(int to) {
            Arrival arrival = arrival(to);
            Location origin = start.site.location();
            Location end = points.get(to).site.location();
            if (origin == null || end == null) {
                return new Leg(0, 0, List.of(), null);
            }
            List<String> wayIds = new ArrayList<>();
            List<Location> shape = new ArrayList<>(List.of(origin));
            for (EdgeSpan span : spans(arrival)) {
                graph.draw(span, shape);
                String way = Integer.toString(graph.way[span.edge()]);
                if (!span.isEmpty()
                        && (wayIds.isEmpty() || !wayIds.get(wayIds.size() - 1).equals(way))) {
                    wayIds.add(way);
                }
            }
            shape.add(end);
            return new Leg(
                    RoadGraph.seconds(arrival.weight),
                    RoadGraph.meters(arrival.weight),
                    wayIds,
                    Polyline.encode(shape));
        }

        @Override
        public List<Closure> crossed(int to, List<Closure> among) {
            ClosedSpans any = closedBy(among).spans;
            List<EdgeSpan> hit = spans(arrival(to)).stream().filter(any::blocks).toList();
            return hit.isEmpty()
                    ? List.of()
                    : among.stream()
                            .filter(closure -> match(closure).closed().blocksAny(hit))
                            .toList();
        }

        private Arrival arrival(int number) {
            Point end = points.get(number);
            RoadSnap from = start.snap;
            RoadSnap to = end.snap;
            if (from == null || to == null || same(start, end)) {
                return new Arrival(same(start, end) ? 0 : Network.UNREACHED, null);
            }
            RoadSnap.Connector best = snapper.direct(from, to, closed.spans);
            long lightest = best == null ? Network.UNREACHED : best.weight();
            for (RoadSnap.Connector connector : snapper.connectors(to, false, closed.spans)) {
                long weight = network.weight(paths(), connector);
                if (weight < lightest) {
                    lightest = weight;
                    best = connector;
                }
            }
            return new Arrival(from.offRoad() + lightest + to.offRoad(), best);
        }

        private List<EdgeSpan> spans(Arrival arrival) {
            RoadSnap.Connector last = arrival.last;
            if (last == null || last.node() < 0) {
                return last == null ? List.of() : last.spans();
            }
            List<EdgeSpan> middle = network.spans(paths(), last.node());
            int root = middle.isEmpty() ? last.node() : graph.tail[middle.get(0).link()];
            RoadSnap.Connector first = exits.stream()
                    .filter(connector -> connector.node() == root)
                    .min(Comparator.comparingLong(RoadSnap.Connector::weight))
                    .orElseThrow();
            return Stream.of(first.spans(), middle, last.spans())
                    .flatMap(List::stream)
                    .toList();
        }

        private Paths paths() {
            if (paths == null) {
                paths = network.search(exits, true, closed.links);
            }
            return paths;
        }
    }
}
