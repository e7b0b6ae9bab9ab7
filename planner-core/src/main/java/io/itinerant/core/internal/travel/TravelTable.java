package io.itinerant.core.internal.travel;

import io.itinerant.core.model.Weights;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Routes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Travel among the nodes of one search, as matrices. Thread-safe. */
public final class TravelTable {
    /** {@code seconds[a][b]}: exact unless {@link #isTimed(int, int)}, and then the usual way's. */
    public final int[][] seconds;
    /** The same, as {@code secondsInto[b][a]}. */
    public final int[][] secondsInto;
    /** Whether any pair is timed. */
    public final boolean timed;

    public final double perSecond;
    public final double perMeter;

    private final TravelPeriod travel;
    private final int[] points;
    private final int[][] meters;
    private final boolean[][] timedPairs;
    /** Filled on first need. {@link RouteChoices} is immutable, so a race only repeats work. */
    private final @Nullable RouteChoices[][] ways;

    /** A point of -1 is anywhere: every node reaches it at once. */
    public TravelTable(TravelPeriod travel, int[] points, Weights weights) {
        int size = points.length;
        this.travel = travel;
        this.points = points.clone();
        perSecond = weights.perMinute() / 60;
        perMeter = weights.perKilometre() / 1000;
        seconds = new int[size][size];
        secondsInto = new int[size][size];
        meters = new int[size][perMeter > 0 ? size : 0];
        timedPairs = new boolean[size][travel.isTimed() ? size : 0];
        ways = new RouteChoices[size][travel.isTimed() ? size : 0];
        boolean anyTimed = false;
        for (int from = 0; from < size; from++) {
            anyTimed |= points[from] >= 0 && fillRow(from);
        }
        timed = anyTimed;
    }

    private boolean fillRow(int from) {
        Routes best = travel.atBest(points[from]);
        Routes worst = travel.isTimed() ? travel.atWorst(points[from]) : null;
        boolean anyTimed = false;
        for (int to = 0; to < points.length; to++) {
            if (points[to] < 0) {
                continue;
            }
            int least = best.seconds(points[to]);
            if (worst != null && worst.seconds(points[to]) != least) {
                least = Math.min(least, worst.seconds(points[to]));
                timedPairs[from][to] = true;
                anyTimed = true;
            } else if (perMeter > 0 && least < Router.NO_ROUTE) {
                meters[from][to] = (worst == null ? best : worst).meters(points[to]);
            }
            seconds[from][to] = least;
            secondsInto[to][from] = least;
        }
        return anyTimed;
    }

    /** Whether the way between the two depends on the time. */
    public boolean isTimed(int from, int to) {
        return timed && timedPairs[from][to];
    }

    public int earliestArrival(int from, int to, int ready) {
        return isTimed(from, to) ? timedWays(from, to).earliestArrival(ready) : ready + seconds[from][to];
    }

    public int latestDeparture(int from, int to, int arriveBy) {
        return isTimed(from, to) ? timedWays(from, to).latestDeparture(arriveBy) : arriveBy - seconds[from][to];
    }

    /** What a pair that is not timed adds to fitness. */
    public double cost(int from, int to) {
        double time = perSecond * seconds[from][to];
        return perMeter > 0 ? time + perMeter * meters[from][to] : time;
    }

    public double cost(TimedRoute way) {
        return perSecond * way.seconds + perMeter * way.meters;
    }

    /** The way of least cost for a leg that is known to fit between the two times. */
    public TimedRoute cheapest(int from, int to, int ready, int arriveBy) {
        RouteChoices choices = isTimed(from, to) ? timedWays(from, to) : travel.ways(points[from], points[to]);
        return Objects.requireNonNull(choices.cheapest(ready, arriveBy, perSecond, perMeter));
    }

    private RouteChoices timedWays(int from, int to) {
        RouteChoices known = ways[from][to];
        if (known == null) {
            known = travel.ways(points[from], points[to]);
            ways[from][to] = known;
        }
        return known;
    }
}
