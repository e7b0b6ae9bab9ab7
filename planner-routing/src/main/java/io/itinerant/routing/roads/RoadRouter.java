package io.itinerant.routing.roads;

import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Blockage;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.Route;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Site;
import io.itinerant.core.travel.WayIds;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Travel on a region's roads for one mode, by the fastest legal way that is open. */
final class RoadRouter implements Router {
    private final ModeNetwork network;
    private final RoadGraph graph;
    private final RoadClosures closures;
    private final TimedAccess access;
    private final RoadBounds bounds;

    /** The potential towards the end of the last route, since its detours come next. */
    private IntToLongFunction potential = node -> 0;

    private int potentialOf = -1;

    RoadRouter(ModeNetwork network, RoadClosures closures, Region region) {
        this.network = network;
        this.closures = closures;
        graph = network.graph;
        access = new TimedAccess(network.index, region);
        bounds = new RoadBounds(network);
    }

    @Override
    public int pointOf(Site site) {
        return bounds.pointOf(site);
    }

    @Override
    public boolean locates(Site site) {
        return site.location() != null;
    }

    @Override
    public IntUnaryOperator minSecondsFrom(int point) {
        IntToLongFunction weights = bounds.from(point);
        return to -> RoadWeight.seconds(weights.applyAsLong(to));
    }

    @Override
    public IntUnaryOperator metersFrom(int point) {
        IntToLongFunction weights = bounds.from(point);
        return to -> RoadWeight.meters(weights.applyAsLong(to));
    }

    @Override
    public IntUnaryOperator minSecondsInto(int point) {
        IntToLongFunction weights = bounds.into(point);
        return from -> RoadWeight.seconds(weights.applyAsLong(from));
    }

    @Override
    public boolean hasExactBounds() {
        return false;
    }

    @Override
    public @Nullable Route route(int from, int to, Set<Blockage> avoided) {
        RoadSnap start = snapOf(from);
        RoadSnap end = snapOf(to);
        if (bounds.get(from).isAt(bounds.get(to))) {
            return new FoundRoute(from, to, 0, List.of());
        }
        if (start == null || end == null) {
            return null;
        }
        Obstacles obstacles = obstacles(avoided, rule -> applies(rule, from, to));
        LegSearch.Way way = network.ways.get(
                bounds.get(from).site(),
                bounds.get(to).site(),
                obstacles,
                () -> search(from, start, to, end, obstacles));
        return way == null
                ? null
                : new FoundRoute(from, to, start.offRoad() + way.weight() + end.offRoad(), way.parts());
    }

    /** A detour passes no more gates than the usual way. That may need more than its bound, because of a forbidden turn. */
    private LegSearch.@Nullable Way search(int from, RoadSnap start, int to, RoadSnap end, Obstacles obstacles) {
        int gates = maxGates(from).applyAsInt(to);
        if (obstacles.size() > 0) {
            int usual = route(from, to, Set.of()) instanceof FoundRoute found ? RoadWeight.gates(found.weight) : 0;
            return new LegSearch(network, obstacles, potentialTo(to), Math.max(gates, usual)).between(start, end);
        }
        LegSearch.Way way = new LegSearch(network, obstacles, potentialTo(to), gates).between(start, end);
        return way != null
                ? way
                : new LegSearch(network, obstacles, potentialTo(to), RoadWeight.MAX_GATES).between(start, end);
    }

    /** A cut of the public roads parts only the pairs that may take no others. */
    @Override
    public IntFunction<IntPredicate> cutOff(int from, int to, Set<Blockage> avoided) {
        Obstacles obstacles =
                obstacles(avoided, rule -> rule > 0 && !graph.rule(rule).sparesLocals());
        if (maxGates(from).applyAsInt(to) > 0) {
            return cutOff(from, to, obstacles, RoadWeight.MAX_GATES);
        }
        IntFunction<IntPredicate> parted = cutOff(from, to, obstacles, 0);
        return start -> {
            Memo<IntUnaryOperator> gates = new Memo<>();
            return parted.apply(start)
                    .and(end -> gates.get(() -> maxGates(start)).applyAsInt(end) == 0);
        };
    }

    /** Floods from both ends, and goes by the one that runs dry first. */
    private IntFunction<IntPredicate> cutOff(int from, int to, Obstacles obstacles, int maxGates) {
        List<RoadSnap.Connector> exits = connectors(from, true, obstacles);
        Flood forward = new Flood(network, exits, true, obstacles, maxGates);
        Flood backward = new Flood(network, connectors(to, false, obstacles), false, obstacles, maxGates);
        while (!backward.hasReachedAny(exits)) {
            if (!backward.spread()) {
                return parted(backward, false, obstacles);
            }
            if (!forward.spread()) {
                return parted(forward, true, obstacles);
            }
        }
        return start -> end -> false;
    }

    /** The pairs whose start the flood holds and whose end it does not, or the other way round. */
    private IntFunction<IntPredicate> parted(Flood flood, boolean outward, Obstacles obstacles) {
        IntPredicate inside = bounds.matching(
                point -> connectors(point, outward, obstacles).stream().allMatch(flood::hasReached));
        IntPredicate outside = bounds.matching(point -> !flood.hasReachedAny(connectors(point, !outward, obstacles)));
        return from -> !(outward ? inside : outside).test(from)
                ? to -> false
                : to -> (outward ? outside : inside).test(to) && !areNeighbours(from, to);
    }

    private boolean areNeighbours(int from, int to) {
        RoadSnap start = snapOf(from);
        RoadSnap end = snapOf(to);
        return start == null
                || end == null
                || start.isBeside(end)
                || bounds.get(from).isAt(bounds.get(to));
    }

    @Override
    public boolean isBlocked(Leg leg, Instant departure, Instant arrival) {
        List<Long> ways = WayIds.of(leg.linkIds());
        long begin = departure.getEpochSecond();
        long end = arrival.getEpochSecond();
        return closures.block(leg, ways, begin, end) || access.block(leg, ways, network.mode, begin, end);
    }

    /** A leg takes what it took, also on a newer map, unless one of its ends has moved. */
    @Override
    public int secondsAlong(int from, int to, Leg leg, Instant departure, Instant arrival) {
        List<Location> shape = Polyline.decode(Objects.requireNonNullElse(leg.polyline(), ""));
        boolean inPlace = !shape.isEmpty() && isAt(from, shape.get(0)) && isAt(to, shape.get(shape.size() - 1));
        return bounds.get(from).isAt(bounds.get(to)) ? 0 : inPlace ? leg.seconds() : NO_ROUTE;
    }

    /** To within the rounding of a polyline. */
    private boolean isAt(int point, Location drawn) {
        Location location = bounds.get(point).site().location();
        return location != null && location.metersTo(drawn) < 1;
    }

    private @Nullable RoadSnap snapOf(int point) {
        ModeNetwork.Terminal terminal = bounds.get(point).terminal();
        return terminal == null ? null : terminal.snap();
    }

    private List<RoadSnap.Connector> connectors(int point, boolean out, Obstacles obstacles) {
        RoadSnap snap = snapOf(point);
        return snap == null ? List.of() : network.snapper.connectors(snap, out, obstacles);
    }

    private IntToLongFunction potentialTo(int point) {
        if (point != potentialOf) {
            potential = network.hierarchy.potential(
                    Objects.requireNonNull(bounds.get(point).terminal()).in());
            potentialOf = point;
        }
        return potential;
    }

    /** As many as the usual way passes, and at least one for each end that is on a road for local traffic. */
    private IntUnaryOperator maxGates(int from) {
        IntToLongFunction usual = bounds.from(from);
        return to -> Math.max(
                localEnd(from) + localEnd(to), Math.min(RoadWeight.gates(usual.applyAsLong(to)), RoadWeight.MAX_GATES));
    }

    private int localEnd(int point) {
        RoadSnap snap = snapOf(point);
        return snap != null && graph.isLocal(snap.spot().edge(), snap.rides() ? network.mode : TravelMode.FOOT) ? 1 : 0;
    }

    private Obstacles obstacles(Set<Blockage> avoided, IntPredicate rules) {
        return new Obstacles(
                graph,
                avoided.stream().flatMap(closures::spansOf),
                avoided.stream().mapToInt(Blockage::rule).filter(rules).toArray());
    }

    /** A rule that only keeps through traffic out does not apply to a leg that starts or ends under it. */
    private boolean applies(int rule, int from, int to) {
        return rule > 0
                && !(graph.rule(rule).sparesLocals()
                        && Stream.of(from, to)
                                .flatMap(point -> Stream.ofNullable(snapOf(point)))
                                .anyMatch(snap -> graph.ruleOf(2 * snap.spot().edge(), network.mode) == rule
                                        || graph.ruleOf(2 * snap.spot().edge() + 1, network.mode) == rule));
    }

    private final class FoundRoute implements Route {
        private final int from;
        private final int to;
        private final long weight;
        private final List<RoadSnap.Connector> parts;

        FoundRoute(int from, int to, long weight, List<RoadSnap.Connector> parts) {
            this.from = from;
            this.to = to;
            this.weight = weight;
            this.parts = parts;
        }

        @Override
        public int seconds() {
            return RoadWeight.seconds(weight);
        }

        @Override
        public int meters() {
            return RoadWeight.meters(weight);
        }

        @Override
        public Leg leg() {
            Location origin = bounds.get(from).site().location();
            Location end = bounds.get(to).site().location();
            if (origin == null || end == null) {
                return new Leg(0, 0, List.of(), null);
            }
            List<String> wayIds = new ArrayList<>();
            List<Location> shape = new ArrayList<>(List.of(origin));
            parts.stream()
                    .flatMap(part -> part.spans().stream())
                    .filter(span -> !span.isEmpty())
                    .forEach(span -> {
                        graph.draw(span, shape);
                        String way = Integer.toString(graph.way[span.edge()]);
                        if (wayIds.isEmpty() || !wayIds.get(wayIds.size() - 1).equals(way)) {
                            wayIds.add(way);
                        }
                    });
            shape.add(end);
            return new Leg(seconds(), meters(), wayIds, Polyline.encode(shape));
        }

        @Override
        public List<Blockage> blockages(long begin, long end) {
            Set<Blockage> found = new LinkedHashSet<>();
            for (RoadSnap.Connector part : parts) {
                for (EdgeSpan span : part.spans()) {
                    found.addAll(closures.on(span));
                    int rule = span.isEmpty() ? 0 : graph.ruleOf(span.link(), part.mode());
                    if (applies(rule, from, to)) {
                        found.addAll(access.blockages(rule, begin, end));
                    }
                }
            }
            return List.copyOf(found);
        }

        /** What lies only on the way to the network, or from it, is left to each pair. */
        @Override
        public IntFunction<IntPredicate> sharing(Blockage blockage) {
            Obstacles obstacles = obstacles(Set.of(blockage), rule -> rule > 0);
            return parts.stream()
                    .skip(1)
                    .limit(1)
                    .flatMap(middle -> middle.spans().stream())
                    .filter(span -> obstacles.block(span, network.mode))
                    .findFirst()
                    .map(span -> bounds.through(span.link()))
                    .orElseGet(() -> Route.super.sharing(blockage));
        }
    }
}
