package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.colony.SolverThreads;
import io.itinerant.core.internal.rules.HoursCache;
import io.itinerant.core.internal.rules.Notices;
import io.itinerant.core.internal.rules.Trip;
import io.itinerant.core.internal.travel.RoadMaps;
import io.itinerant.core.internal.travel.Router;
import io.itinerant.core.internal.travel.Routers;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.model.Warning;
import io.itinerant.core.search.SearchListener;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.search.WatchRule;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What plannings share: the solver threads and the cached travel times and opening hours. Thread-safe. The library's
 * {@code TripPlanner} is this without road maps, whose interface is not yet fit to be a promise.
 */
public final class PlanningEngine implements AutoCloseable {
    /** What a trip may ask for when the planner itself has no such setting. */
    private static final int MOST_MILLIS = 10_000;

    private static final int MOST_GENERATIONS = 200;

    private final SearchSettings settings;
    private final List<WatchRule> watchRules;
    private final SolverThreads threads;
    private final Routers routers;
    private final HoursCache hours = new HoursCache();

    /** With the Watch rules that {@link ServiceLoader} finds. */
    public PlanningEngine(SearchSettings settings, RoadMaps maps) {
        this(
                settings,
                maps,
                ServiceLoader.load(WatchRule.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
    }

    public PlanningEngine(SearchSettings settings, RoadMaps maps, List<WatchRule> watchRules) {
        this.settings = settings;
        this.watchRules = List.copyOf(watchRules);
        routers = new Routers(maps);
        threads = new SolverThreads(settings.threads());
    }

    public Itinerary plan(RegionGraph graph, TripRequest request, Instant now) {
        return Objects.requireNonNull(
                replan(graph, TripState.unplanned(request, null), now).revision());
    }

    public Outcome replan(RegionGraph graph, TripState trip, Instant now) {
        return replan(graph, trip, now, SearchListener.NONE);
    }

    public Outcome replan(RegionGraph graph, TripState trip, Instant now, SearchListener listener) {
        TripRequest request = trip.request();
        Instant second = now.truncatedTo(ChronoUnit.SECONDS);
        Region region = graph.id().equals(request.region()) ? graph.region() : null;
        if (region == null) {
            return new Outcome(Notices.unlessTold(trip, withoutRegion(trip, second)), Set.of());
        }
        Router router = routers.of(region, graph, request.mode());
        if (router == null) {
            String why = "The planner has no road map of the region " + region.id() + ".";
            return new Outcome(
                    Notices.unlessTold(trip, Notices.planningFailed(trip, region.timeZone(), second, why)), Set.of());
        }
        Planning planning =
                new Planning(new Trip(trip, region, graph, router, hours, watchRules, second), trip, second);
        return threads.occupy(() -> planning.run(settingsFor(request.search()), threads, listener));
    }

    @Override
    public void close() {
        threads.close();
    }

    private static Itinerary withoutRegion(TripState trip, Instant now) {
        String why = "The region " + trip.request().region() + " is not known.";
        Itinerary old = trip.previous();
        if (old != null && !old.stops().isEmpty() && now.isAfter(trip.request().startAt())) {
            return Notices.planningFailed(trip, old.timeZone(), now, why);
        }
        return Notices.infeasible(
                trip,
                old == null ? ZoneId.of("UTC") : old.timeZone(),
                now,
                Warning.of(Warning.Code.UNKNOWN_REGION, why));
    }

    /** A trip may choose its preset and seed, and ask for less effort than the planner's settings but not for more. */
    private SearchSettings settingsFor(SearchRequest wish) {
        Preset preset = Objects.requireNonNullElse(wish.preset(), settings.preset());
        Integer generations = capped(wish.generations(), settings.generations(), MOST_GENERATIONS);
        return new SearchSettings(
                preset,
                Objects.requireNonNullElse(wish.seed(), settings.seed()),
                capped(wish.millis(), settings.millis(), MOST_MILLIS),
                generations,
                settings.threads(),
                preset == settings.preset() ? settings.colony() : null);
    }

    private static @Nullable Integer capped(@Nullable Integer wish, @Nullable Integer own, int most) {
        return wish == null ? own : Integer.valueOf(Math.min(wish, Objects.requireNonNullElse(own, most)));
    }
}
