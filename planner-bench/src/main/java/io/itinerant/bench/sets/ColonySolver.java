package io.itinerant.bench.sets;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Itinerant through its public API. Each instance gets a new planner, so no travel time is cached. */
record ColonySolver(String name, SearchSettings settings) implements InstanceSolver {
    @Override
    public Supplier<List<RouteScore.Call>> prepare(Instance instance, int millis) {
        RegionGraph graph = InstanceTrip.graph(instance);
        TripRequest trip = InstanceTrip.trip(instance);
        return () -> {
            try (TripPlanner planner = new TripPlanner(settings.withThreads(1).withMillis(millis), List.of())) {
                return routeOf(planner.plan(graph, trip, trip.startAt()));
            }
        };
    }

    private static List<RouteScore.Call> routeOf(Itinerary itinerary) {
        List<RouteScore.Call> route = new ArrayList<>();
        int day = 0;
        for (Stop stop : itinerary.stops()) {
            if (stop.kind() != Stop.Kind.ORIGIN) {
                int site = Integer.parseInt(Objects.requireNonNull(stop.placeId()));
                route.add(new RouteScore.Call(
                        site,
                        Duration.between(InstanceTrip.morningOf(day), stop.startAt())
                                .toSeconds()));
                day += stop.kind() == Stop.Kind.HOTEL ? 1 : 0;
            }
        }
        return route;
    }
}
