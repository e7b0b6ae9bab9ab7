package io.itinerant.core;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchSettings;
import java.time.Instant;
import java.util.Objects;

/**
 * Plans and replans trips. Thread-safe: share one, since it holds the solver threads and the cached travel times. A
 * call searches on the calling thread, helped by whichever of {@code settings.threads()} are idle.
 */
public final class TripPlanner implements AutoCloseable {
    private final SearchSettings settings;

    public TripPlanner() {
        this(SearchSettings.defaults());
    }

    public TripPlanner(SearchSettings settings) {
        this.settings = settings;
    }

    /** Plans a trip from scratch. Nothing in the plan starts before {@code now}. */
    public Itinerary plan(RegionGraph graph, TripRequest request, Instant now) {
        return Objects.requireNonNull(
                replan(graph, TripState.unplanned(request, null), now).revision());
    }

    /** Considers a trip again, and gives a revision if one is called for. A trip with no itinerary always gets one. */
    public Outcome replan(RegionGraph graph, TripState trip, Instant now) {
        String why = "The " + settings.preset() + " solver is not built yet.";
        return new Outcome(Notices.planningFailed(trip, java.time.ZoneOffset.UTC, now, why), java.util.Set.of());
    }

    @Override
    public void close() {}
}
