package io.itinerant.cli;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.explain.Notices;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchListener;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.formats.export.ExportFormat;
import io.itinerant.formats.json.LogEntry;
import io.itinerant.formats.text.Printable;
import io.itinerant.stream.wire.Keys;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Plans the trips of event logs without Kafka. */
@Command(
        name = "plan",
        description = "Apply all events, then plan each trip once. Needs no Kafka.",
        footer = "  itinerant plan examples/tainan/region.jsonl examples/tainan/trip.jsonl")
final class PlanCommand extends PlanningCommand {
    @Mixin
    private TraceOption trace;

    @Option(
            names = "--format",
            paramLabel = "ics|geojson|gpx",
            description = "Print all trips as one calendar or map file.")
    private @Nullable ExportFormat format;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        SearchSettings settings = search.settings();
        trace.check();
        if (format != null && output.json()) {
            throw new ParameterException(spec.commandLine(), "--format and --json cannot be used together");
        }
        LogState state = new LogState(Instant.now());
        for (LogEntry entry : logs.read()) {
            state.apply(entry);
        }
        RoadMaps maps = roads.maps();
        for (String region : state.undefinedRegions()) {
            say("no region event defines " + Printable.quoted(region) + ", so its events are unused.");
        }
        for (Progress report : state.strayReports()) {
            say("no trip " + Printable.quoted(Keys.of(report)) + " is requested, so its progress is unused.");
        }
        try (NoticePrinter notices = new NoticePrinter(err())) {
            state.graphs().forEach(graph -> notices.check(graph, maps));
            state.tripEvents().forEach(event -> notices.check(event, state.graph(event.region())));
        }
        List<TripState> trips = state.trips();
        if (trips.isEmpty()) {
            say("the events hold no trip, so there is nothing to plan.");
            return ExitCode.OK;
        }
        List<Itinerary> exported = new ArrayList<>();
        Consumer<Itinerary> printer = format == null ? output.printer(out()) : exported::add;
        ExecutorService threads = Executors.newFixedThreadPool(settings.threads());
        try (TripPlanner planner = new TripPlanner(settings, maps)) {
            List<Future<Itinerary>> plans = new ArrayList<>();
            for (TripState trip : trips) {
                RegionGraph graph = state.graph(trip.request().region());
                SearchListener listener = trace.listenerFor(trip.request());
                plans.add(threads.submit(() -> plan(planner, graph, trip, state.now(), listener)));
            }
            int failed = 0;
            for (Future<Itinerary> plan : plans) {
                Itinerary itinerary = plan.get();
                printer.accept(itinerary);
                failed += Notices.hasFailed(itinerary) ? 1 : 0;
            }
            if (format != null) {
                StandardOutput.print(out(), format.render(exported));
            }
            trace.write();
            if (failed > 0) {
                throw new CommandFailure("planning failed for " + failed + " of " + trips.size() + " trips");
            }
            return ExitCode.OK;
        } finally {
            threads.shutdownNow();
        }
    }

    /** A fault in one trip's planning does not lose the others. */
    private static Itinerary plan(
            TripPlanner planner, RegionGraph graph, TripState trip, Instant now, SearchListener listener) {
        try {
            return Objects.requireNonNull(
                    planner.replan(graph, trip, now, listener).revision());
        } catch (CancellationException e) {
            // The command is ending, for example because nobody reads its output any more.
            throw e;
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(PlanCommand.class)
                    .error("Could not plan {}/{}", graph.id(), trip.request().id(), e);
            Region region = graph.region();
            return Notices.planningFailed(
                    trip, region == null ? ZoneOffset.UTC : region.timeZone(), now, "The planner failed: " + e);
        }
    }
}
