package io.itinerant.core.internal.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices between two points: the usual way and the detours round its closures. Empty if there is no route. */
public final class RouteChoices {
    private final TimedRoute[] ways;

    RouteChoices(List<TimedRoute> ways) {
        this.ways = ways.toArray(new TimedRoute[0]);
    }

    /** {@link Router#NO_ROUTE} if the traveller never arrives. */
    public int earliestArrival(int ready) {
        int arrival = TimedRoute.NEVER;
        for (TimedRoute way : ways) {
            arrival = Math.min(arrival, way.departFrom(ready) + way.seconds);
        }
        return arrival;
    }

    public int latestDeparture(int arriveBy) {
        int departure = -TimedRoute.NEVER;
        for (TimedRoute way : ways) {
            departure = Math.max(departure, way.departBy(arriveBy - way.seconds));
        }
        return departure;
    }

    /** The way of least cost that arrives in time, waiting for it to open if need be; null if none does. */
    public @Nullable TimedRoute cheapest(int ready, int arriveBy, double perSecond, double perMeter) {
        TimedRoute best = null;
        for (TimedRoute way : ways) {
            if (way.departFrom(ready) + way.seconds > arriveBy) {
                continue;
            }
            double saved =
                    best == null ? 1 : perSecond * (best.seconds - way.seconds) + perMeter * (best.meters - way.meters);
            if (best == null || saved > 0 || (saved == 0 && way.seconds < best.seconds)) {
                best = way;
            }
        }
        return best;
    }
}
