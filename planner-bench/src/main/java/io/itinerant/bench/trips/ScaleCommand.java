package io.itinerant.bench.trips;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.Stop;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** How time and quality change with the size of a trip. */
@Command(
        name = "scale",
        description = "A short search against a long one, a very large region, many closures, and a very small trip.")
public final class ScaleCommand implements Callable<Integer> {
    private enum Part {
        QUALITY,
        LARGE,
        CLOSURES,
        SMALL
    }

    private static final int SMALL_RUNS = 500;
    private static final int WARM_UPS = 50;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "Event logs, for the quality part.")
    private @Nullable List<String> files;

    @Option(names = "--trip", paramLabel = "[REGION/]ID", description = "The trip of the logs to plan.")
    private @Nullable String tripId;

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "quality|large|closures|small",
            description = "What to run (default: all, but quality only with logs).")
    private @Nullable Set<Part> parts;

    @Option(names = "--millis", paramLabel = "N", description = "Time of the short searches.")
    private int millis = 300;

    @Option(names = "--long-millis", paramLabel = "N", description = "Time of the long search.")
    private int longMillis = 30_000;

    @Option(names = "--seeds", paramLabel = "N", description = "Short searches, each with its own seed.")
    private int seeds = 10;

    @Option(names = "--places", paramLabel = "N", description = "Places of the large regions.")
    private int places = 10_000;

    @Option(names = "--days", paramLabel = "N", description = "Days of the trip in the large regions.")
    private int days = 14;

    @Option(
            names = "--large-millis",
            paramLabel = "N",
            description = "Search time in the large regions; 0 for the default budget.")
    private int largeMillis;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the synthetic regions.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (IntStream.of(seeds, places, days, millis).anyMatch(n -> n < 1) || longMillis < millis) {
            throw new BadInputException(
                    "--seeds, --places, --days and --millis must be at least 1, and --long-millis at least --millis");
        }
        PrintWriter out = spec.commandLine().getOut();
        if (parts == null ? files != null || tripId != null : parts.contains(Part.QUALITY)) {
            if (files == null || tripId == null) {
                throw new BadInputException("The quality part needs event logs and --trip");
            }
            quality(TripCase.read(
                            files.stream()
                                    .map(file -> TextFile.read(file, System.in, null))
                                    .toList(),
                            tripId))
                    .print(out);
        }
        boolean complete = true;
        if (parts == null || parts.contains(Part.LARGE)) {
            MarkdownTable table = new MarkdownTable(
                    MarkdownTable.number(places, 0) + " places, " + days + " days, " + LargeTrip.HEAP,
                    "Status",
                    "Attractions",
                    "Cold plan, ms",
                    "Whole process, ms");
            for (Region.Travel travel : List.of(Region.Travel.STRAIGHT_LINE, Region.Travel.LINKS)) {
                complete &= LargeTrip.measure(table, travel, places, days, seed, largeMillis);
            }
            table.print(out);
        }
        if (parts == null || parts.contains(Part.CLOSURES)) {
            closures().print(out);
        }
        if (parts == null || parts.contains(Part.SMALL)) {
            small().print(out);
        }
        return complete ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private MarkdownTable quality(TripCase trip) {
        MarkdownTable table =
                new MarkdownTable("Search", "Status", "Fitness", "Gap to the long search", "Wall time, ms");
        // One planner, so that the travel times stay warm.
        try (TripPlanner planner = TripCase.planner(SearchSettings.defaults().withMillis(longMillis))) {
            TripCase.Timed reference = trip.plan(planner, new SearchRequest(null, 0L, longMillis, null));
            if (reference.plan().stops().isEmpty()) {
                throw new BadInputException(
                        "The trip has no plan: " + reference.plan().warnings());
            }
            table.add(
                    longMillis + " ms",
                    reference.plan().status(),
                    MarkdownTable.number(reference.fitness(), 1),
                    "-",
                    MarkdownTable.number(reference.millis(), 0));
            // The long search has compiled the search, but has run what comes before and after it only once.
            for (int i = 0; i < WARM_UPS; i++) {
                trip.plan(planner, new SearchRequest(null, 0L, 1, null));
            }
            DoubleUnaryOperator gap = fitness -> 100 * (fitness - reference.fitness()) / Math.abs(reference.fitness());
            DoubleSummaryStatistics fitness = new DoubleSummaryStatistics();
            DoubleSummaryStatistics wall = new DoubleSummaryStatistics();
            for (long each = 1; each <= seeds; each++) {
                TripCase.Timed timed = trip.plan(planner, new SearchRequest(null, each, millis, null));
                fitness.accept(timed.fitness());
                wall.accept(timed.millis());
                table.add(
                        millis + " ms, seed " + each,
                        timed.plan().status(),
                        MarkdownTable.number(timed.fitness(), 1),
                        MarkdownTable.percent(gap.applyAsDouble(timed.fitness())),
                        MarkdownTable.number(timed.millis(), 0));
            }
            table.add(
                    millis + " ms, mean",
                    "",
                    MarkdownTable.number(fitness.getAverage(), 1),
                    MarkdownTable.percent(gap.applyAsDouble(fitness.getAverage())),
                    MarkdownTable.number(wall.getAverage(), 0));
            table.add(
                    millis + " ms, worst",
                    "",
                    MarkdownTable.number(fitness.getMax(), 1),
                    MarkdownTable.percent(gap.applyAsDouble(fitness.getMax())),
                    MarkdownTable.number(wall.getMax(), 0));
        }
        return table;
    }

    /** Random links are closed for 2 to 48 hours each. */
    private MarkdownTable closures() {
        TripCase open = SyntheticRegions.of(Region.Travel.LINKS, 700, 5, seed);
        List<String> links = List.copyOf(open.graph().links().keySet());
        MarkdownTable table = new MarkdownTable(
                "Closures among " + MarkdownTable.number(links.size(), 0) + " links",
                "Attractions",
                "Fitness",
                "Five days, warm, ms");
        SplittableRandom random = new SplittableRandom(seed);
        try (TripPlanner planner = TripCase.planner(SearchSettings.defaults())) {
            for (int count : new int[] {0, 300, 1_000}) {
                List<Event> events = new ArrayList<>(open.graph().places().values());
                events.addAll(open.graph().links().values());
                for (int i = 0; i < count; i++) {
                    Instant from = open.trip().startAt().plus(Duration.ofHours(random.nextInt(3, 5 * 24)));
                    events.add(Closure.ofLinks(open.graph().id(), "c" + i, links.get(random.nextInt(links.size())))
                            .during(from, from.plus(Duration.ofHours(random.nextInt(2, 49)))));
                }
                TripCase trip = new TripCase(
                        RegionGraph.of(Objects.requireNonNull(open.graph().region()), events), open.trip(), open.now());
                TripCase.Timed median = IntStream.range(0, 2 * seeds)
                        .mapToObj(run -> trip.plan(planner, new SearchRequest(null, (long) run, null, null)))
                        .toList()
                        .stream()
                        .skip(seeds)
                        .sorted(Comparator.comparingDouble(TripCase.Timed::millis))
                        .toList()
                        .get(seeds / 2);
                table.add(
                        MarkdownTable.number(count, 0),
                        median.count(Stop.Kind.ATTRACTION),
                        MarkdownTable.number(median.fitness(), 1),
                        MarkdownTable.number(median.millis(), 0));
            }
        }
        return table;
    }

    private MarkdownTable small() {
        TripCase trip = SyntheticRegions.fourSights(seed);
        MarkdownTable table =
                new MarkdownTable("One day, default budget", "Attractions", "Median, ms", "99th percentile, ms");
        try (TripPlanner planner = TripCase.planner(SearchSettings.defaults())) {
            List<TripCase.Timed> runs = IntStream.range(0, 2 * SMALL_RUNS)
                    .mapToObj(run -> trip.plan(planner, new SearchRequest(null, (long) run, null, null)))
                    .toList();
            double[] times = runs.stream()
                    .skip(SMALL_RUNS)
                    .mapToDouble(TripCase.Timed::millis)
                    .sorted()
                    .toArray();
            table.add(
                    SMALL_RUNS + " warm plans",
                    runs.get(0).count(Stop.Kind.ATTRACTION),
                    MarkdownTable.number(times[SMALL_RUNS / 2], 2),
                    MarkdownTable.number(times[SMALL_RUNS * 99 / 100], 2));
        }
        return table;
    }
}
