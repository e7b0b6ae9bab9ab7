package io.itinerant.bench.trips;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The three trips of Chen et al. (2023), beside what their Tables 2 to 4 print. */
@Command(name = "paper", description = "The paper's three trips under both presets.")
public final class PaperCommand implements Callable<Integer> {
    private record Printed(String trip, int travelMinutes, int mealsOffTime, int meals) {}

    private static final List<Printed> PRINTED = List.of(
            new Printed("one-day", 358, 0, 2),
            new Printed("three-day", 762, 1, 5),
            new Printed("seven-day", 3146, 9, 14));

    @Spec
    private CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search.")
    private long seed = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Runs of each plan. The last is timed, so the others warm the JVM.")
    private int runs = 5;

    @Override
    public Integer call() throws IOException {
        TextFile log;
        try (InputStream bundled = Objects.requireNonNull(PaperCommand.class.getResourceAsStream("paper.jsonl"))) {
            log = TextFile.decode("paper.jsonl", bundled.readAllBytes(), null);
        }
        MarkdownTable table = new MarkdownTable(
                "Trip", "Plan", "Attractions", "Travel, min", "Meals off time", "Fitness", "Time, ms");
        try (TripPlanner planner = TripCase.planner(SearchSettings.defaults())) {
            for (Printed printed : PRINTED) {
                TripCase trip = TripCase.read(List.of(log), printed.trip);
                table.add(
                        printed.trip,
                        "as printed",
                        trip.trip().mustVisit().size(),
                        MarkdownTable.number(printed.travelMinutes, 0),
                        printed.mealsOffTime + " of " + printed.meals,
                        "-",
                        "-");
                for (Preset preset : List.of(Preset.PAPER, Preset.TUNED)) {
                    SearchRequest search = new SearchRequest(preset, seed, null, null);
                    for (int run = 1; run < runs; run++) {
                        trip.plan(planner, search);
                    }
                    TripCase.Timed timed = trip.plan(planner, search);
                    table.add(
                            printed.trip,
                            preset.name().toLowerCase(Locale.ROOT),
                            timed.count(Stop.Kind.ATTRACTION),
                            MarkdownTable.number(timed.plan().totals().travelSeconds() / 60.0, 0),
                            (printed.meals - mealsOnTime(trip.trip(), timed.plan())) + " of " + printed.meals,
                            MarkdownTable.number(timed.fitness(), 1),
                            MarkdownTable.number(timed.millis(), 1));
                }
            }
        }
        table.print(spec.commandLine().getOut());
        return ExitCode.OK;
    }

    private static long mealsOnTime(TripRequest trip, Itinerary plan) {
        return plan.stops().stream()
                .filter(stop -> {
                    LocalTime start = LocalTime.ofInstant(stop.startAt(), plan.timeZone());
                    return trip.meals().stream()
                            .anyMatch(meal -> meal.name().equals(stop.meal())
                                    && !start.isBefore(meal.from())
                                    && !start.isAfter(meal.to()));
                })
                .count();
    }
}
