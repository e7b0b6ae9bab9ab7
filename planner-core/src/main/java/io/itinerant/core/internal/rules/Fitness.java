package io.itinerant.core.internal.rules;

import io.itinerant.core.model.Place;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.Weights;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Sums up a list of stops. */
public final class Fitness {
    /** Sums of money that differ by less than this are equal. */
    public static final double COST_TOLERANCE = 1e-7;

    private Fitness() {}

    public static Totals totals(Trip trip, List<Stop> stops) {
        Weights weights = trip.request().weights();
        long seconds = 0;
        long meters = 0;
        double cost = 0;
        double satisfaction = 0;
        double charges = 0;
        Set<String> restaurants = new HashSet<>();
        Stop lastHotel = null;
        Stop before = null;
        for (Stop stop : stops) {
            if (stop.leg() != null) {
                seconds += stop.leg().seconds();
                meters += stop.leg().meters();
            }
            Place place = stop.isVisit() ? trip.place(stop.placeId()) : null;
            if (place != null) {
                cost += place.cost();
                satisfaction += trip.request().satisfaction(place);
            }
            if (stop.kind() == Stop.Kind.RESTAURANT && !restaurants.add(stop.placeId())) {
                charges += weights.repeatMeal();
            }
            if (stop.kind() == Stop.Kind.HOTEL) {
                charges += lastHotel == null || Objects.equals(lastHotel.placeId(), stop.placeId())
                        ? 0
                        : weights.hotelChange();
                lastHotel = stop;
            }
            if (before != null
                    && before.kind() == stop.kind()
                    && (stop.kind() == Stop.Kind.RESTAURANT || stop.kind() == Stop.Kind.HOTEL)) {
                charges += weights.backToBack();
            }
            before = stop;
        }
        double travel = weights.perMinute() * seconds / 60 + weights.perKilometre() * meters / 1000;
        return new Totals(seconds, meters, cost, satisfaction, travel + charges - satisfaction);
    }

    /** The seconds by which the days' travel exceeds the daily cap, summed. */
    public static long overrun(Trip trip, List<Stop> stops) {
        long overrun = 0;
        long today = 0;
        for (Stop stop : stops) {
            today += stop.leg() == null ? 0 : stop.leg().seconds();
            if (stop.kind() == Stop.Kind.HOTEL) {
                overrun += Math.max(0, today - trip.maxTravelSecondsPerDay());
                today = 0;
            }
        }
        return overrun + Math.max(0, today - trip.maxTravelSecondsPerDay());
    }
}
