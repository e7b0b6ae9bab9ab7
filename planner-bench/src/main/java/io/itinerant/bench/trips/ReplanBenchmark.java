package io.itinerant.bench.trips;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchSettings;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A whole replan with warm travel times: a planned attraction of a three-day trip has closed. */
@State(Scope.Thread)
public class ReplanBenchmark {
    private final TripCase trip = SyntheticRegions.of(Region.Travel.LINKS, 700, 3, 1);
    private final TripPlanner planner = TripCase.planner(SearchSettings.defaults());
    private final RegionGraph closed;
    private final TripState state;

    public ReplanBenchmark() {
        RegionGraph.Builder graph = RegionGraph.builder(trip.graph().id());
        graph.apply(Objects.requireNonNull(trip.graph().region()));
        trip.graph().places().values().forEach(graph::apply);
        trip.graph().links().values().forEach(graph::apply);
        Itinerary plan = planner.plan(graph.build(), trip.trip(), trip.now());
        Stop visit = plan.stops().stream()
                .filter(stop -> stop.kind() == Stop.Kind.ATTRACTION)
                .findFirst()
                .orElseThrow();
        graph.apply(Closure.ofPlaces(plan.region(), "shut", Objects.requireNonNull(visit.placeId())));
        closed = graph.build();
        state = new TripState(
                trip.trip(), plan, null, List.of(new Cause(Cause.Type.CLOSURE, "shut", "A place closed.")));
    }

    @Benchmark
    public Itinerary warmReplan() {
        return Objects.requireNonNull(planner.replan(closed, state, trip.now()).revision());
    }
}
