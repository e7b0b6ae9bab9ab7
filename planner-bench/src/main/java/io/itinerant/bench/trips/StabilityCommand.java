package io.itinerant.bench.trips;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.text.TextFile;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Closes one thing that a plan uses, and counts how much of the rest stays. */
@Command(
        name = "stability",
        description = "How much of a plan survives a random closure, and how long the replan takes.")
public final class StabilityCommand implements Callable<Integer> {
    private static final List<String> KINDS = List.of("attraction", "restaurant", "hotel", "link");

    /** What came of the closures of one kind. */
    private static final class Tally {
        final List<Double> millis = new ArrayList<>();
        int others;
        int kept;

        void addTo(MarkdownTable table, String name) {
            Collections.sort(millis);
            table.add(
                    name,
                    millis.size(),
                    MarkdownTable.percent(100.0 * kept / others),
                    MarkdownTable.number(millis.isEmpty() ? Double.NaN : millis.get(millis.size() / 2), 1));
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Event logs; without any, a synthetic region of 714 places.")
    private List<String> files = List.of();

    @Option(
            names = "--trip",
            paramLabel = "[REGION/]ID",
            description = "The trip of the logs that the others are varied from.")
    private String tripId = "";

    @Option(names = "--trips", paramLabel = "N", description = "Trips, each with interests of its own.")
    private int trips = 20;

    @Option(names = "--closures", paramLabel = "N", description = "Closures for each trip, one at a time.")
    private int closures = 40;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the trips and closures.")
    private long seed = 1;

    @Override
    public Integer call() {
        TripCase base = files.isEmpty()
                ? SyntheticRegions.of(Region.Travel.LINKS, 714, 3, seed)
                : TripCase.read(
                        files.stream()
                                .map(file -> TextFile.read(file, System.in, null))
                                .toList(),
                        tripId);
        RegionGraph.Builder graph = RegionGraph.builder(base.graph().id());
        graph.apply(Objects.requireNonNull(base.graph().region()));
        base.graph().places().values().forEach(graph::apply);
        base.graph().links().values().forEach(graph::apply);
        List<String> categories = base.graph().places().values().stream()
                .flatMap(place -> place.categories().stream())
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, Tally> tallies = new LinkedHashMap<>();
        Stream.concat(KINDS.stream(), Stream.of("any")).forEach(kind -> tallies.put(kind, new Tally()));
        try (TripPlanner planner = TripCase.planner(SearchSettings.defaults())) {
            for (int trip = 0; trip < trips; trip++) {
                TripRequest request = base.trip().toBuilder()
                        .interests(List.of(pick(categories, random), pick(categories, random)))
                        .build();
                Itinerary plan = planner.plan(graph.build(), request, base.now());
                for (int i = 0; i < closures; i++) {
                    closeOne(planner, graph, request, plan, random, tallies);
                }
            }
        }
        MarkdownTable table = new MarkdownTable(
                "Closed", "Closures", "Other future stops that keep their place and day", "Median replan, ms");
        tallies.forEach((kind, tally) -> tally.addTo(table, kind));
        table.print(spec.commandLine().getOut());
        return ExitCode.OK;
    }

    /** At a moment before the trip or in its first half, closes a coming stop or a link to it, for six hours or for good. */
    private static void closeOne(
            TripPlanner planner,
            RegionGraph.Builder graph,
            TripRequest request,
            Itinerary plan,
            SplittableRandom random,
            Map<String, Tally> tallies) {
        long half = Duration.between(request.startAt(), request.endBy()).toSeconds() / 2;
        Instant now = request.startAt().plusSeconds(random.nextLong(-half, half));
        List<Stop> future = plan.stops().stream()
                .filter(stop -> stop.isVisit() && stop.arriveAt().isAfter(now))
                .toList();
        if (future.isEmpty()) {
            return;
        }
        Stop hit = pick(future, random);
        List<String> links = Objects.requireNonNull(hit.leg()).linkIds();
        boolean road = !links.isEmpty() && random.nextInt(3) == 0;
        Closure closure = road
                ? Closure.ofLinks(request.region(), "c", pick(links, random))
                : Closure.ofPlaces(request.region(), "c", Objects.requireNonNull(hit.placeId()));
        graph.apply(
                random.nextBoolean()
                        ? closure
                        : closure.during(
                                hit.arriveAt().minus(Duration.ofHours(2)),
                                hit.arriveAt().plus(Duration.ofHours(4))));
        TripState state = new TripState(request, plan, null, List.of(new Cause(Cause.Type.CLOSURE, "c", "Closed.")));
        long started = System.nanoTime();
        Itinerary revised = Objects.requireNonNullElse(
                planner.replan(graph.build(), state, now).revision(), plan);
        double millis = (System.nanoTime() - started) / 1e6;
        graph.apply(new Removal(Event.Type.CLOSURE, request.region(), "c"));
        List<Stop> others = future.stream()
                .filter(stop -> road || !Objects.equals(stop.placeId(), hit.placeId()))
                .toList();
        for (String kind : List.of(road ? "link" : hit.kind().name().toLowerCase(Locale.ROOT), "any")) {
            Tally tally = Objects.requireNonNull(tallies.get(kind));
            tally.millis.add(millis);
            tally.others += others.size();
            tally.kept +=
                    (int) others.stream().filter(stop -> has(revised, stop)).count();
        }
    }

    private static boolean has(Itinerary plan, Stop old) {
        LocalDate day = LocalDate.ofInstant(old.startAt(), plan.timeZone());
        return plan.stops().stream()
                .anyMatch(stop -> stop.kind() == old.kind()
                        && Objects.equals(stop.placeId(), old.placeId())
                        && LocalDate.ofInstant(stop.startAt(), plan.timeZone()).equals(day));
    }

    private static <T> T pick(List<T> from, SplittableRandom random) {
        return from.get(random.nextInt(from.size()));
    }
}
