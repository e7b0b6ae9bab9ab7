package io.itinerant.formats.feeds;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.TravelMode;

/**
 * What holds cars up on a road that stays open. No feed gives the road's usual speed, so the factor is an estimate.
 *
 * @param laneRatio the lanes in all for each open one; 1 if none is closed
 * @param alternating whether the two directions take turns on one lane
 * @param speedLimit the reduced limit in km/h; 0 for none
 * @param delayMinutes as the feed states it; 0 for none
 */
record Slowdown(double laneRatio, boolean alternating, double speedLimit, int delayMinutes) implements RoadImpact {
    private static final double USUAL_KPH = 50;
    private static final double LIMIT_REDUCTION_KPH = 20;
    private static final double CHANGEOVER_SECONDS = 30;
    /** A queue forms once, however long the works are. */
    private static final double MAX_ESTIMATED_SECONDS = 300;
    // A closure takes in whole steps between the map's points, so a short one may slow much more road than it names.
    private static final double MIN_METERS = 200;
    private static final double MAX_FACTOR = 10;

    /** For a road with closed lanes. A count that the feed does not give is 0, and is taken as two open or one closed. */
    static double laneRatio(double open, double closed) {
        return 1 + (closed > 0 ? closed : 1) / (open > 0 ? open : 2);
    }

    @Override
    public boolean isNone() {
        return laneRatio == 1 && !alternating && speedLimit == 0 && delayMinutes == 0;
    }

    @Override
    public Closure applyTo(Closure closure, double meters) {
        double seconds = Math.max(meters, MIN_METERS) * 3.6 / (speedLimit > 0 ? speedLimit : USUAL_KPH);
        double delay = delayMinutes > 0 ? 60.0 * delayMinutes : Math.min(MAX_ESTIMATED_SECONDS, estimate(seconds));
        double factor = Math.round(100 * Math.min(MAX_FACTOR, 1 + delay / seconds)) / 100.0;
        return closure.onlyFor(TravelMode.CAR).slowing(Math.max(1.01, factor));
    }

    /** The delay on a stretch of so many seconds. Taking turns costs about the time that the other side needs to clear it. */
    private double estimate(double seconds) {
        double limited = speedLimit > 0 ? LIMIT_REDUCTION_KPH / speedLimit : 0;
        double narrowed = alternating ? 1 + CHANGEOVER_SECONDS / seconds : laneRatio - 1;
        return seconds * Math.max(limited, narrowed);
    }
}
