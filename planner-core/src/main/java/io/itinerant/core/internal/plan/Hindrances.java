package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.rules.Trip;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Stop;
import io.itinerant.core.travel.Site;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the closures that a plan suffers from: those on the places that it wants, or on the ways to them. */
final class Hindrances {
    /** Of the places that the plan does not have, the routes to this many of the best are looked at. */
    private static final int MAX_ALTERNATIVES = 40;

    private final Trip trip;
    private final Map<Stop.Kind, Double> minValue = new EnumMap<>(Stop.Kind.class);
    private final Set<String> named = new HashSet<>();

    private Hindrances(Horizon horizon, Itinerary plan, List<Stop> old) {
        trip = horizon.trip;
        List<Stop> coming =
                plan.stops().subList(horizon.past.stops().size(), plan.stops().size());
        for (Stop stop : coming) {
            Place place = stop.isVisit() ? trip.place(stop.placeId()) : null;
            if (place != null) {
                minValue.merge(stop.kind(), trip.objective.maxValue(place), Math::min);
            }
        }
        Stream.concat(coming.stream(), old.stream())
                .flatMap(stop -> Stream.ofNullable(stop.placeId()))
                .forEach(named::add);
        named.addAll(trip.asked);
        trip.request.bookings().forEach(booking -> named.add(booking.placeId()));
    }

    /** Every closure of the trip's remaining time, for a trip that may have lost anything to any of them. */
    static Set<String> all(Trip trip) {
        return during(trip).map(Closure::id).collect(Collectors.toSet());
    }

    /** {@code old} are the previous plan's stops that were still to come. */
    static Set<String> of(Horizon horizon, Itinerary plan, List<Stop> old) {
        Trip trip = horizon.trip;
        Stop last = plan.stops().get(plan.stops().size() - 1);
        if (last.kind() != Stop.Kind.DESTINATION || last.arriveAt().isAfter(trip.request.endBy())) {
            // Such a trip outlasts its end, and so do the closures that keep it from the destination.
            return during(trip, Instant.MAX).map(Closure::id).collect(Collectors.toSet());
        }
        if (!plan.warnings().isEmpty() || during(trip).findAny().isEmpty()) {
            return all(trip);
        }
        Hindrances hindrances = new Hindrances(horizon, plan, old);
        Set<String> found = during(trip)
                .filter(closure ->
                        closure.placeIds().stream().anyMatch(id -> hindrances.couldUse(horizon, trip.place(id))))
                .map(Closure::id)
                .collect(Collectors.toCollection(HashSet::new));
        if (during(trip).anyMatch(trip.router::heeds)) {
            int[] targets = hindrances.targets(horizon);
            plan.stops().stream()
                    .skip(horizon.past.stops().size() - 1L)
                    .mapToInt(stop -> horizon.travel.pointOf(trip.siteOf(stop)))
                    .distinct()
                    .forEach(from ->
                            horizon.travel.hindering(from, targets).forEach(closure -> found.add(closure.id())));
            // A one-way road may close the way back from a place, and not the way there.
            plan.skipped().stream()
                    .flatMap(skip -> Stream.ofNullable(trip.place(skip.placeId())))
                    .limit(MAX_ALTERNATIVES)
                    .forEach(place -> horizon.travel
                            .hindering(horizon.travel.pointOf(Site.of(place)), targets)
                            .forEach(closure -> found.add(closure.id())));
        }
        return found;
    }

    private static Stream<Closure> during(Trip trip) {
        return during(trip, trip.request.endBy().plusSeconds(1));
    }

    private static Stream<Closure> during(Trip trip, Instant until) {
        Instant from = Stops.later(trip.now, trip.request.startAt());
        return trip.graph.closures().values().stream().filter(closure -> closure.overlaps(from, until));
    }

    private boolean couldUse(Horizon horizon, @Nullable Place place) {
        return place != null && trip.limit(place) > 0 && (named.contains(place.id()) || horizon.wantsAny(place.kind()));
    }

    private int[] targets(Horizon horizon) {
        List<Place> places = List.copyOf(trip.graph.places().values());
        int[] alternatives = Candidate.best(places.size(), MAX_ALTERNATIVES, i -> {
            Place place = places.get(i);
            if (!couldUse(horizon, place) || named.contains(place.id())) {
                return Double.NEGATIVE_INFINITY;
            }
            double gain = trip.objective.maxValue(place)
                    - minValue.getOrDefault(Stop.Kind.valueOf(place.kind().name()), 0.0);
            return gain >= 0 ? gain : Double.NEGATIVE_INFINITY;
        });
        Stream<Place> wanted = Stream.concat(
                named.stream().flatMap(id -> Stream.ofNullable(trip.place(id))),
                Arrays.stream(alternatives).mapToObj(places::get));
        return IntStream.concat(
                        wanted.mapToInt(place -> horizon.travel.pointOf(Site.of(place))),
                        IntStream.of(horizon.endPoint).filter(point -> point >= 0))
                .toArray();
    }
}
