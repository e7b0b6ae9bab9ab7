package io.itinerant.core.internal.travel;

import io.itinerant.core.internal.objective.Objective;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Routes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Travel as matrices. Only the pairs that a timed closure touches have routes to choose from. */
final class TravelTable implements TravelTimes {
    /** {@code seconds[a][b]}: for a timed pair, the lesser of its times under none and all of the timed closures. */
    private final int[][] seconds;

    /** The same, as {@code secondsInto[b][a]}. */
    private final int[][] secondsInto;

    private final boolean timed;
    private final Objective objective;
    private final boolean withMeters;
    private final TravelPeriod travel;
    private final int[] points;
    private final int[][] meters;
    private final boolean[][] timedPairs;
    /** Filled on first need. {@link RouteChoices} is immutable, so a race only repeats work. */
    private final @Nullable RouteChoices[][] choices;

    TravelTable(TravelPeriod travel, int[] points, Objective objective) {
        int size = points.length;
        this.travel = travel;
        this.points = points.clone();
        this.objective = objective;
        withMeters = objective.legCost(0, 1) > 0;
        seconds = new int[size][size];
        secondsInto = new int[size][size];
        meters = new int[size][withMeters ? size : 0];
        timedPairs = new boolean[size][travel.isTimed() ? size : 0];
        choices = new RouteChoices[size][travel.isTimed() ? size : 0];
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
            } else if (withMeters && least < Router.NO_ROUTE) {
                meters[from][to] = (worst == null ? best : worst).meters(points[to]);
            }
            seconds[from][to] = least;
            secondsInto[to][from] = least;
        }
        return anyTimed;
    }

    @Override
    public int earliestArrival(int from, int to, int ready) {
        return isConstant(from, to)
                ? ready + seconds[from][to]
                : timedChoices(from, to).earliestArrival(ready);
    }

    @Override
    public int latestDeparture(int from, int to, int arriveBy) {
        return isConstant(from, to)
                ? arriveBy - seconds[from][to]
                : timedChoices(from, to).latestDeparture(arriveBy);
    }

    @Override
    public TimedRoute route(int from, int to, int ready, int arriveBy) {
        RouteChoices routes = isConstant(from, to) ? travel.choices(points[from], points[to]) : timedChoices(from, to);
        return Objects.requireNonNull(routes.cheapest(ready, arriveBy, objective));
    }

    @Override
    public int minSeconds(int from, int to) {
        return seconds[from][to];
    }

    @Override
    public int minMeters(int from, int to) {
        return withMeters ? meters[from][to] : 0;
    }

    @Override
    public int[] minSecondsFrom(int from) {
        return seconds[from];
    }

    @Override
    public int[] minSecondsInto(int to) {
        return secondsInto[to];
    }

    @Override
    public boolean isConstant(int from, int to) {
        return !timed || !timedPairs[from][to];
    }

    @Override
    public boolean isConstant() {
        return !timed;
    }

    private RouteChoices timedChoices(int from, int to) {
        RouteChoices known = choices[from][to];
        if (known == null) {
            known = travel.choices(points[from], points[to]);
            choices[from][to] = known;
        }
        return known;
    }
}
