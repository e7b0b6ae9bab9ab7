package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Tour;

/**
 * The size of a trip's trade-offs, so that one set of search constants serves any weights.
 *
 * @param step a typical difference in fitness between neighbouring tours
 * @param secondValue what a second of travel is worth for the visits it could make room for, beyond its own price
 */
public record FitnessScale(double step, double secondValue) {
    private static final double LEG_SHARE = 0.2;
    /** Time saved pays only when it adds up to a whole visit, so it counts for a fraction of what visits earn. */
    private static final double TIME_SHARE = 0.1;

    /** Measured on a tour of the trip. */
    public static FitnessScale of(Tour tour) {
        double value = 0;
        double legs = 0;
        long seconds = 0;
        int visits = 0;
        for (int i = 1; i < tour.size; i++) {
            Option stop = tour.at(i);
            legs += tour.legCost(i);
            seconds += tour.legSeconds(i);
            if (stop.isAttraction()) {
                value += Math.abs(stop.value());
                seconds += stop.duration();
                visits++;
            }
        }
        double valuePerSecond = value / Math.max(1, seconds);
        double travelPerSecond = tour.problem.objective.legCost(1, 0);
        // Where travel is dear, tours differ by a leg; where it is free, by a visit.
        double visitShare = valuePerSecond == 0 ? 0 : valuePerSecond / (valuePerSecond + 10 * travelPerSecond);
        double step = visitShare * value / Math.max(1, visits) + LEG_SHARE * legs / (tour.size - 1);
        return new FitnessScale(step > 0 ? step : 1, Math.max(1e-7, TIME_SHARE * valuePerSecond - travelPerSecond));
    }
}
