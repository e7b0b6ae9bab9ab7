package io.itinerant.core.internal.travel;

import io.itinerant.core.internal.objective.Objective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices between two points: the usual route and the detours round its closures. Empty if there is no route. */
final class RouteChoices {
    private final TimedRoute[] routes;

    RouteChoices(List<TimedRoute> routes) {
        this.routes = routes.toArray(new TimedRoute[0]);
    }

    /** {@link Router#NO_ROUTE} if the traveller never arrives. */
    int earliestArrival(int ready) {
        int arrival = TimedRoute.NEVER;
        for (TimedRoute route : routes) {
            arrival = Math.min(arrival, route.departFrom(ready) + route.seconds);
        }
        return arrival;
    }

    int latestDeparture(int arriveBy) {
        int departure = -TimedRoute.NEVER;
        for (TimedRoute route : routes) {
            departure = Math.max(departure, route.departBy(arriveBy - route.seconds));
        }
        return departure;
    }

    /** The route of least cost that arrives in time, waiting for it to open if need be; null if none does. */
    @Nullable
    TimedRoute cheapest(int ready, int arriveBy, Objective objective) {
        TimedRoute best = null;
        for (TimedRoute route : routes) {
            if (route.departFrom(ready) + route.seconds > arriveBy) {
                continue;
            }
            double saved =
                    best == null ? 1 : objective.legCost(best.seconds - route.seconds, best.meters - route.meters);
            if (best == null || saved > 0 || (saved == 0 && route.seconds < best.seconds)) {
                best = route;
            }
        }
        return best;
    }
}
