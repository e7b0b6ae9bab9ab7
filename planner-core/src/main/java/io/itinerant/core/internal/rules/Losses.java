package io.itinerant.core.internal.rules;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Warning;
import java.util.Comparator;

/** What a plan fails to provide, gravest first. Of two plans the one with the lesser losses is better, whatever its fitness. */
public record Losses(int destination, long overrun, int bookings, int nightsAndMeals, int mustVisits, int otherWarnings)
        implements Comparable<Losses> {
    private static final Comparator<Losses> ORDER = Comparator.comparingInt(Losses::destination)
            .thenComparingLong(Losses::overrun)
            .thenComparingInt(Losses::bookings)
            .thenComparingInt(Losses::nightsAndMeals)
            .thenComparingInt(Losses::mustVisits)
            .thenComparingInt(Losses::otherWarnings);

    public static Losses of(Trip trip, Itinerary plan) {
        int destination = 0;
        int bookings = 0;
        int nightsAndMeals = 0;
        int others = 0;
        for (Warning warning : plan.warnings()) {
            switch (warning.code()) {
                case UNREACHABLE -> destination = 2;
                case BOOKING_MISSED -> bookings++;
                case MEAL_MISSED, NO_HOTEL -> nightsAndMeals++;
                case LATE_ARRIVAL -> {
                    if (warning.date() == null) {
                        destination = 1;
                    } else {
                        others++;
                    }
                }
                default -> others++;
            }
        }
        int mustVisits = (int) plan.skipped().stream()
                .filter(skip ->
                        trip.request().mustVisit().contains(skip.placeId()) && !trip.wasVisitedOffPlan(skip.placeId()))
                .count();
        return new Losses(
                destination, Fitness.overrun(trip, plan.stops()), bookings, nightsAndMeals, mustVisits, others);
    }

    @Override
    public int compareTo(Losses other) {
        return ORDER.compare(this, other);
    }
}
