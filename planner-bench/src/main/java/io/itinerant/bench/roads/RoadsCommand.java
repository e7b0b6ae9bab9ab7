package io.itinerant.bench.roads;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Routes;
import io.itinerant.core.travel.Site;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.routing.roads.MapException;
import io.itinerant.routing.roads.RoadAtlas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The speed of road routing, and its agreement with GraphHopper. */
@Command(
        name = "roads",
        description = "Map import, a cold matrix, replans after road closures, and a check of the times.")
public final class RoadsCommand implements Callable<Integer> {
    private static final String REGION = "roads";
    private static final Instant START = Instant.parse("2030-05-06T09:00:00Z");
    private static final int CLOSED_WAYS = 10;
    private static final double POLYGON_DEGREES = 0.001;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "An OpenStreetMap file.")
    private Path file;

    @Option(names = "--mode", paramLabel = "car|bike|foot", description = "How to travel.")
    private TravelMode mode = TravelMode.CAR;

    @Option(names = "--places", paramLabel = "N", description = "Random points of the matrix, and places of the trip.")
    private int places = 150;

    @Option(names = "--replans", paramLabel = "N", description = "Replans to time, after as many to warm up.")
    private int replans = 20;

    @Option(names = "--pairs", paramLabel = "N", description = "Random pairs to check.")
    private int pairs = 300;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the points and closures.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        if (places < 20 || replans < 1 || pairs < 1) {
            throw new BadInputException("--places must be at least 20, and --replans and --pairs at least 1");
        }
        Path cache = Files.createTempDirectory("itinerant-bench");
        try {
            return measure(cache);
        } catch (MapException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        } finally {
            Utils.delete(cache.toFile());
        }
    }

    private int measure(Path cache) {
        MarkdownTable times = new MarkdownTable("Step", "Time, ms");
        long started = System.nanoTime();
        new RoadAtlas(Map.of(REGION, file), cache).has(REGION);
        times.add("Import, for all three modes", MarkdownTable.number(millisSince(started), 0));
        started = System.nanoTime();
        RoadMaps maps = new RoadAtlas(Map.of(REGION, file), cache);
        times.add("Load from the cache", MarkdownTable.number(millisSince(started), 0));
        Random random = new Random(seed);
        try (RouteCheck check = new RouteCheck(file)) {
            List<Location> points = check.points(mode, places, random);
            started = System.nanoTime();
            long routed = matrix(router(maps), points);
            times.add(
                    "Cold matrix, " + places + " x " + places + " (" + routed + " routes)",
                    MarkdownTable.number(millisSince(started), 0));
            double[] millis = replans(maps, points, random);
            times.add("Three-day replan after a closure, median", MarkdownTable.number(millis[millis.length / 2], 0));
            times.add("The same, slowest of " + millis.length, MarkdownTable.number(millis[millis.length - 1], 0));
            times.print(spec.commandLine().getOut());

            List<Location> ends = check.points(mode, pairs + 1, random);
            MarkdownTable agreement =
                    new MarkdownTable("Closed", "Pairs", "Changed by the closures", "Wrong", "Largest difference, s");
            int wrong = 0;
            for (List<Closure> closed : List.of(List.<Closure>of(), closuresOn(router(maps), ends, random))) {
                var result = check.compare(router(maps), mode, ends, closed);
                agreement.add(
                        closed.isEmpty() ? "Nothing" : "Ways and a polygon",
                        result.pairs(),
                        result.changed(),
                        result.wrong(),
                        MarkdownTable.number(result.maxSecondsOff(), 1));
                wrong += result.wrong();
            }
            agreement.print(spec.commandLine().getOut());
            return wrong == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }

    private Router router(RoadMaps maps) {
        return Objects.requireNonNull(maps.router(REGION, mode));
    }

    private static long matrix(Router router, List<Location> points) {
        int[] numbers = points.stream()
                .mapToInt(point -> router.pointOf(new Site(null, point)))
                .toArray();
        return Arrays.stream(numbers)
                .mapToObj(from -> router.from(from, List.of()))
                .mapToLong(routes -> Arrays.stream(numbers)
                        .filter(to -> routes.seconds(to) < Router.NO_ROUTE)
                        .count())
                .sum();
    }

    /** Each replan meets a closure that no cache has seen: a line along the middle of a planned leg. Sorted. */
    private double[] replans(RoadMaps maps, List<Location> points, Random random) {
        Region region = Region.of(REGION, ZoneId.of("UTC"), Region.Travel.ROADS);
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Place.Kind kind =
                    i % 10 == 0 ? Place.Kind.HOTEL : i % 10 < 3 ? Place.Kind.RESTAURANT : Place.Kind.ATTRACTION;
            events.add(Place.builder(REGION, "p" + i, kind)
                    .location(points.get(i))
                    .popularity(random.nextDouble())
                    .build());
        }
        TripRequest trip = TripRequest.builder(
                        REGION, "trip", Position.of("p0"), START, START.plus(Duration.ofHours(57)))
                .mode(mode)
                .suggest(true)
                .build();
        try (TripPlanner planner = new TripPlanner(SearchSettings.defaults().withThreads(1), maps)) {
            Itinerary plan = planner.plan(RegionGraph.of(region, events), trip, START);
            List<List<Location>> legs = plan.stops().stream()
                    .map(stop -> shapeOf(stop.leg()))
                    .filter(shape -> shape.size() >= 12)
                    .toList();
            if (legs.isEmpty()) {
                throw new BadInputException("The map is too small for a trip with legs to close");
            }
            double[] millis = new double[2 * replans];
            for (int i = 0; i < millis.length; i++) {
                List<Location> leg = legs.get(i % legs.size());
                int at = leg.size() / 4 + random.nextInt(leg.size() / 2 - 3);
                Closure closure = closure("c" + i, List.of(), leg.subList(at, at + 5), List.of());
                RegionGraph graph = RegionGraph.of(
                        region,
                        Stream.concat(events.stream(), Stream.of(closure)).toList());
                TripState state =
                        new TripState(trip, plan, null, List.of(new Cause(Cause.Type.CLOSURE, closure.id(), "")));
                long started = System.nanoTime();
                Itinerary revision = planner.replan(graph, state, START).revision();
                millis[i] = millisSince(started);
                if (revision == null) {
                    throw new IllegalStateException("No revision after closing " + closure.line());
                }
            }
            return Arrays.stream(millis).skip(replans).sorted().toArray();
        }
    }

    /** Ways and a small square that lie on routes between the points. */
    private static List<Closure> closuresOn(Router router, List<Location> points, Random random) {
        List<Long> ways = new ArrayList<>();
        Location centre = points.get(0);
        for (int i = 1; i < points.size() && ways.size() < CLOSED_WAYS; i++) {
            Routes routes = router.from(router.pointOf(new Site(null, points.get(i - 1))), List.of());
            int to = router.pointOf(new Site(null, points.get(i)));
            Leg leg = routes.seconds(to) < Router.NO_ROUTE ? routes.leg(to) : null;
            if (leg != null && !leg.linkIds().isEmpty()) {
                ways.add(Long.valueOf(
                        leg.linkIds().get(random.nextInt(leg.linkIds().size()))));
                centre = shapeOf(leg).get(shapeOf(leg).size() / 2);
            }
        }
        List<Location> square = List.of(
                centre,
                new Location(centre.lat() + POLYGON_DEGREES, centre.lon() + POLYGON_DEGREES),
                new Location(centre.lat() + 2 * POLYGON_DEGREES, centre.lon()),
                new Location(centre.lat() + POLYGON_DEGREES, centre.lon() - POLYGON_DEGREES));
        // Shifted so that the route runs through it, not through its corner.
        return List.of(closure(
                "check",
                ways,
                List.of(),
                square.stream()
                        .map(corner -> new Location(corner.lat() - POLYGON_DEGREES, corner.lon()))
                        .toList()));
    }

    private static List<Location> shapeOf(@Nullable Leg leg) {
        return leg == null || leg.polyline() == null ? List.of() : Polyline.decode(leg.polyline());
    }

    private static Closure closure(String id, List<Long> ways, List<Location> line, List<Location> polygon) {
        return new Closure(REGION, id, null, null, null, List.of(), List.of(), ways, line, true, polygon);
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }
}
