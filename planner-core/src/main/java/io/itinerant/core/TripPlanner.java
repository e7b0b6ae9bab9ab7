package io.itinerant.core;

import io.itinerant.core.internal.plan.PlanningEngine;
import io.itinerant.core.internal.travel.RoadMaps;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchListener;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.search.WatchRule;
import java.time.Instant;
import java.util.List;

/**
 * Plans and replans trips. Thread-safe: share one, since it holds the solver threads and the cached travel times. A
 * call searches on the calling thread, helped by whichever of {@code settings.threads()} are idle. Interrupting that
 * thread ends the search with a {@link java.util.concurrent.CancellationException}.
 *
 * <p>It has no road maps: a trip in a {@code ROADS} region gets the warning {@code PLANNING_FAILED}.
 */
public final class TripPlanner implements AutoCloseable {
    private final PlanningEngine engine;

    public TripPlanner() {
        this(SearchSettings.defaults());
    }

    /** With the Watch rules that {@link java.util.ServiceLoader} finds. */
    public TripPlanner(SearchSettings settings) {
        engine = new PlanningEngine(settings, RoadMaps.NONE);
    }

    /** With just the given Watch rules. */
    public TripPlanner(SearchSettings settings, List<WatchRule> watchRules) {
        engine = new PlanningEngine(settings, RoadMaps.NONE, watchRules);
    }

    /** Plans a trip from scratch. Nothing in the plan starts before {@code now}. */
    public Itinerary plan(RegionGraph graph, TripRequest request, Instant now) {
        return engine.plan(graph, request, now);
    }

    /** Considers a trip again, and gives a revision if one is called for. A trip with no itinerary always gets one. */
    public Outcome replan(RegionGraph graph, TripState trip, Instant now) {
        return engine.replan(graph, trip, now);
    }

    /** The same, telling the listener how the search goes. */
    public Outcome replan(RegionGraph graph, TripState trip, Instant now, SearchListener listener) {
        return engine.replan(graph, trip, now, listener);
    }

    @Override
    public void close() {
        engine.close();
    }
}
