package io.itinerant.bench.load;

import io.itinerant.bench.trips.SyntheticRegions;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.stream.worker.JobSolver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The travellers of a region. A first plan takes too long to make one for each of many thousand trips, so the
 * trips are copies of a few originals, and a copy's first job is answered with its original's plan.
 */
final class TripPopulation {
    static final Instant NOW = Instant.parse("2031-05-04T09:00:00Z");

    /** The trips start within this many days. */
    private static final int SEASON_DAYS = 28;

    private static final Duration LENGTH = Duration.ofDays(2).plusHours(13);

    private record Original(TripRequest request, Itinerary plan) {}

    private final RegionGraph graph;
    private final SplittableRandom random;
    private final List<String> hotels;
    private final String landmark;
    private final Map<Boolean, List<Original>> byLandmark;
    private final Map<String, Itinerary> firstPlans = new ConcurrentHashMap<>();
    private int trips;
    private int loners;

    TripPopulation(RegionGraph graph, RoadMaps maps, int originals, long seed) {
        this.graph = graph;
        random = new SplittableRandom(seed);
        hotels = graph.places().values().stream()
                .filter(place -> place.kind() == Place.Kind.HOTEL)
                .map(Place::id)
                .collect(Collectors.toCollection(ArrayList::new));
        List<TripRequest> requests =
                Stream.generate(this::newcomer).limit(originals).toList();
        List<Original> planned;
        try (TripPlanner planner = new TripPlanner(SearchSettings.defaults(), maps)) {
            planned = requests.parallelStream()
                    .map(request -> new Original(request, planner.plan(graph, request, NOW)))
                    // On a real map, a hotel may be on an islet or behind a closure.
                    .filter(original -> original.plan.status() == Itinerary.Status.COMPLETE
                            && sights(original.plan).size() > 2)
                    .toList();
        }
        if (planned.size() < originals || !graph.closures().isEmpty()) {
            hotels.retainAll(planned.stream()
                    .map(original -> original.request.origin().placeId())
                    .toList());
        }
        landmark = nearest(visitors(planned.stream().map(original -> sights(original.plan))), originals / 3);
        byLandmark = planned.stream()
                .collect(Collectors.partitioningBy(
                        original -> sights(original.plan).contains(landmark)));
    }

    /** The attraction that about a third of the originals visit. */
    String landmark() {
        return landmark;
    }

    int originalsAtLandmark() {
        return originals(true).size();
    }

    List<TripRequest> copies(int count, boolean atLandmark) {
        List<Original> originals = originals(atLandmark);
        List<TripRequest> copies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Original original = originals.get(i % originals.size());
            TripRequest model = original.request;
            TripRequest copy = request(model.origin(), model.startAt(), model.interests());
            firstPlans.put(copy.id(), original.plan);
            copies.add(copy);
        }
        return copies;
    }

    /** A trip of the season that is no copy. */
    TripRequest newcomer() {
        return startingIn(random.nextInt(SEASON_DAYS));
    }

    /** A trip that is no copy, on days when nobody else travels. */
    TripRequest loner() {
        return startingIn(SEASON_DAYS + 4 * ++loners);
    }

    /** Leaves every job to {@code real} but the first of each copy. */
    JobSolver around(JobSolver real) {
        return (region, trip, now) -> {
            String id = trip.request().id();
            Itinerary plan = trip.previous() == null ? firstPlans.remove(id) : null;
            return plan == null ? real.solve(region, trip, now) : new Outcome(copyFor(id, plan), Set.of());
        };
    }

    static List<String> sights(Itinerary plan) {
        return plan.stops().stream()
                .filter(stop -> stop.kind() == Stop.Kind.ATTRACTION)
                .flatMap(stop -> Stream.ofNullable(stop.placeId()))
                .distinct()
                .toList();
    }

    /** How many of the trips go to each sight. */
    static Map<String, Long> visitors(Stream<List<String>> sightsOfTrips) {
        return sightsOfTrips
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()));
    }

    static String nearest(Map<String, Long> visitors, int wanted) {
        return Collections.min(visitors.entrySet(), Comparator.comparing(sight -> Math.abs(sight.getValue() - wanted)))
                .getKey();
    }

    private List<Original> originals(boolean atLandmark) {
        return Objects.requireNonNull(byLandmark.get(atLandmark));
    }

    private TripRequest startingIn(int days) {
        List<String> interests = random.ints(0, SyntheticRegions.CATEGORIES.size())
                .distinct()
                .limit(2)
                .mapToObj(SyntheticRegions.CATEGORIES::get)
                .toList();
        Position hotel = Position.of(hotels.get(random.nextInt(hotels.size())));
        return request(hotel, NOW.plus(Duration.ofDays(1 + days)), interests);
    }

    private TripRequest request(Position origin, Instant start, List<String> interests) {
        return TripRequest.builder(graph.id(), "trip" + trips++, origin, start, start.plus(LENGTH))
                .interests(interests)
                .build();
    }

    private static Itinerary copyFor(String tripId, Itinerary plan) {
        return new Itinerary(
                plan.region(),
                tripId,
                plan.requestId(),
                plan.revision(),
                plan.plannedAt(),
                plan.timeZone(),
                plan.status(),
                plan.causes(),
                plan.stops(),
                plan.skipped(),
                plan.warnings(),
                plan.changes(),
                plan.totals());
    }
}
