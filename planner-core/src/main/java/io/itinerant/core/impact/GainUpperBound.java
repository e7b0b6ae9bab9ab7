package io.itinerant.core.impact;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import io.itinerant.core.model.Weights;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a trip could gain from a place or link that its plan does not use. The bounds take a new place to be open
 * whenever it is wanted and to cost no travel, so they err toward asking a worker.
 */
public final class GainUpperBound {
    /** A smaller saving is not taken to make room for another suggested visit. */
    private static final int ROOMY_SECONDS = 60;

    private static final Set<Skipped.Reason> FOR_WANT_OF_A_WAY =
            Set.of(Skipped.Reason.UNREACHABLE, Skipped.Reason.NO_TIME, Skipped.Reason.NOT_WORTH_IT);

    /** Trips of one taste rate every place that they do not name alike. */
    record Taste(List<String> interests, Weights weights) {}

    private final TripRequest request;
    private final Taste taste;
    private final Instant end;
    private final int[] legSeconds;
    /** For each kind of place, the satisfaction at which a newcomer breaks even in each stop that it could take. */
    private final Map<Place.Kind, double[]> bars = new EnumMap<>(Place.Kind.class);

    private final Set<String> planned;
    private final boolean hasRoom;
    private final boolean lacksTime;
    private final boolean lacksMealOrNight;
    /** No less than what faster links save on the plan's own legs. It spares {@link Savings} most looks at the plan. */
    private double mostSecondsSaved = Double.POSITIVE_INFINITY;

    public GainUpperBound(TripFootprint trip, GraphView graph, Instant now) {
        request = trip.request();
        taste = new Taste(request.interests(), request.weights());
        end = trip.horizon();
        Itinerary plan = trip.plan();
        legSeconds =
                trip.legsAhead(now).mapToInt(ahead -> ahead.leg().seconds()).toArray();
        planned = Set.copyOf(plan.stops().stream()
                .filter(stop -> stop.kind() == Stop.Kind.ATTRACTION)
                .flatMap(stop -> Stream.ofNullable(stop.placeId()))
                .toList());
        hasRoom = request.suggest() && hasRoom(plan, now);
        lacksMealOrNight = plan.warnings().stream()
                        .anyMatch(warning -> warning.code() != Warning.Code.UNKNOWN_PLACE
                                && warning.code() != Warning.Code.UNKNOWN_REGION)
                || plan.skipped().stream().anyMatch(skip -> skip.reason() == Skipped.Reason.OVER_BUDGET);
        lacksTime =
                lacksMealOrNight || plan.skipped().stream().anyMatch(skip -> FOR_WANT_OF_A_WAY.contains(skip.reason()));
        Weights weights = request.weights();
        // One attraction between two meals or two nights lifts a charge, wherever it is put.
        double relief = hasBackToBack(plan) ? weights.backToBack() : 0;
        bars.put(Place.Kind.ATTRACTION, barsOf(plan, Stop.Kind.ATTRACTION, relief, graph, now));
        bars.put(
                Place.Kind.RESTAURANT,
                barsOf(plan, Stop.Kind.RESTAURANT, repeats(plan) ? weights.repeatMeal() : 0, graph, now));
        bars.put(
                Place.Kind.HOTEL,
                barsOf(
                        plan,
                        Stop.Kind.HOTEL,
                        distinct(plan, Stop.Kind.HOTEL) > 1 ? 2 * weights.hotelChange() : 0,
                        graph,
                        now));
    }

    Taste taste() {
        return taste;
    }

    public TripRequest request() {
        return request;
    }

    boolean isOver(Instant now) {
        return !end.isAfter(now);
    }

    /** Whether the change could regain something that the plan lacks, or gain more than one {@code change}. */
    public boolean couldGain(GraphChange change, GraphView graph) {
        if (change.after() instanceof Link link) {
            return change.mayOfferGain()
                    && graph.leadsSomewhere(link)
                    && couldGainFromLink(change.secondsSaved(), change.metersSaved(), link.seconds());
        }
        return change.after() instanceof Place place && couldGainFromPlace(change, place);
    }

    boolean couldGainFromLink(int secondsSaved, double metersSaved, int linkSeconds) {
        if ((lacksTime && secondsSaved > 0) || (hasRoom && secondsSaved >= ROOMY_SECONDS)) {
            return true;
        }
        Weights weights = request.weights();
        if (secondsSaved == Integer.MAX_VALUE && weights.perKilometre() > 0) {
            return legSeconds.length > 0;
        }
        double gain = 0;
        for (int seconds : legSeconds) {
            if (seconds >= linkSeconds) {
                gain += weights.perMinute() * Math.min(secondsSaved, seconds - linkSeconds) / 60
                        + weights.perKilometre() * Math.max(0, metersSaved) / 1000;
            }
        }
        return gain > weights.change();
    }

    /** Takes in a faster link that the plan travels, perhaps on every leg. */
    boolean mayHaveSavedEnough(int seconds) {
        return hasSavedEnough(mostSecondsSaved + (double) seconds * legSeconds.length);
    }

    /** Takes in all that is saved so far. */
    boolean hasSavedEnough(double seconds) {
        mostSecondsSaved = seconds;
        return request.weights().perMinute() * seconds / 60 > request.weights().change()
                || (hasRoom && seconds >= ROOMY_SECONDS);
    }

    private boolean couldGainFromPlace(GraphChange change, Place place) {
        int limit = request.visitLimit(place);
        boolean attraction = place.kind() == Place.Kind.ATTRACTION;
        if (limit == 0 || (attraction && limit == 1 && planned.contains(place.id()))) {
            return false;
        }
        if (change.makesUsable() && wantsAny(place.kind()) && (!attraction || place.mealOnSite())) {
            return true;
        }
        double satisfaction = request.satisfaction(place);
        boolean better = change.makesUsable()
                || (change.before() instanceof Place old && satisfaction > request.satisfaction(old));
        return better && clearsBars(place.kind(), satisfaction, limit);
    }

    /** Whether any usable place of the kind could give back a meal, a night, or the time or money for a visit. */
    boolean wantsAny(Place.Kind kind) {
        return switch (kind) {
            case RESTAURANT -> lacksTime && !request.meals().isEmpty();
            case HOTEL -> lacksMealOrNight || (lacksTime && barsOf(kind).length > 0);
            case ATTRACTION -> lacksMealOrNight && request.suggest();
            case WAYPOINT -> false;
        };
    }

    /** Whether some place of the kind that satisfies this much, and no more, could gain more than one change. */
    boolean isTempted(Place.Kind kind, double satisfaction) {
        return clearsBars(
                kind,
                satisfaction,
                kind == Place.Kind.ATTRACTION && request.visitLimits().isEmpty() ? 1 : Integer.MAX_VALUE);
    }

    private boolean clearsBars(Place.Kind kind, double satisfaction, int limit) {
        double[] lowestFirst = barsOf(kind);
        double gain = 0;
        for (int i = 0; i < Math.min(limit, lowestFirst.length) && lowestFirst[i] < satisfaction; i++) {
            gain += satisfaction - lowestFirst[i];
        }
        return gain > request.weights().change();
    }

    private double[] barsOf(Place.Kind kind) {
        return bars.getOrDefault(kind, new double[0]);
    }

    private double[] barsOf(Itinerary plan, Stop.Kind kind, double relief, GraphView graph, Instant now) {
        if (kind == Stop.Kind.ATTRACTION && !request.suggest()) {
            return new double[0];
        }
        List<Stop> stops = plan.stops();
        List<Double> found = new ArrayList<>();
        for (int i = 0; i + 1 < stops.size(); i++) {
            Stop stop = stops.get(i);
            Place place = stop.placeId() == null ? null : graph.place(stop.placeId());
            boolean fixed = kind == Stop.Kind.ATTRACTION
                    && place != null
                    && request.mustVisit().contains(place.id());
            if (stop.kind() == kind && place != null && !fixed && stop.startAt().isAfter(now)) {
                double travel = charge(stop.leg()) + charge(stops.get(i + 1).leg());
                found.add(
                        request.satisfaction(place) - travel + request.weights().change() - relief);
            }
        }
        if (kind == Stop.Kind.ATTRACTION && hasRoom) {
            found.add(-relief);
        }
        return found.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private double charge(@Nullable Leg leg) {
        Weights weights = request.weights();
        return leg == null
                ? 0
                : weights.perMinute() * leg.seconds() / 60 + weights.perKilometre() * leg.meters() / 1000;
    }

    /** Whether some day that is not over has fewer visits than the cap. */
    private boolean hasRoom(Itinerary plan, Instant now) {
        int cap = Objects.requireNonNullElse(request.maxVisitsPerDay(), Integer.MAX_VALUE);
        int visits = 0;
        for (Stop stop : plan.stops()) {
            if (stop.kind() == Stop.Kind.ATTRACTION) {
                visits++;
            } else if (stop.kind() == Stop.Kind.HOTEL || stop.kind() == Stop.Kind.DESTINATION) {
                if (visits < cap && !stop.arriveAt().isBefore(now)) {
                    return true;
                }
                visits = 0;
            }
        }
        return false;
    }

    private static boolean hasBackToBack(Itinerary plan) {
        List<Stop> stops = plan.stops();
        return IntStream.range(1, stops.size())
                .anyMatch(i -> stops.get(i).kind() == stops.get(i - 1).kind()
                        && stops.get(i).kind() != Stop.Kind.ATTRACTION);
    }

    private static boolean repeats(Itinerary plan) {
        return plan.stops().stream()
                        .filter(stop -> stop.kind() == Stop.Kind.RESTAURANT)
                        .count()
                > distinct(plan, Stop.Kind.RESTAURANT);
    }

    private static long distinct(Itinerary plan, Stop.Kind kind) {
        return plan.stops().stream()
                .filter(stop -> stop.kind() == kind)
                .map(Stop::placeId)
                .distinct()
                .count();
    }
}
