package io.itinerant.core.internal.travel;

import io.itinerant.core.internal.objective.Objective;
import io.itinerant.core.travel.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the legs between two points: routes for the departures that have been looked into, and estimates for
 * the others. At a time that has neither, there is no way. Immutable.
 */
final class RouteChoices {
    private final TimedRoute[] routes;

    /** Their spans of departures in one array, for the search's innermost loops: first second, last second and duration. */
    private final int[] spans;

    private RouteChoices(List<TimedRoute> routes) {
        routes.removeIf(route -> route.departures.isEmpty() || route.seconds >= Router.NO_ROUTE);
        this.routes = routes.toArray(new TimedRoute[0]);
        int count = 0;
        for (TimedRoute route : routes) {
            count += route.departures.spans.length / 2;
        }
        spans = new int[3 * count];
        for (TimedRoute route : routes) {
            for (int i = 0; i < route.departures.spans.length; i += 2) {
                count--;
                spans[3 * count] = route.departures.spans[i];
                spans[3 * count + 1] = route.departures.spans[i + 1];
                spans[3 * count + 2] = route.seconds;
            }
        }
    }

    static RouteChoices estimated(int seconds, int meters) {
        return new RouteChoices(new ArrayList<>(List.of(TimedRoute.estimate(seconds, meters, Departures.ALWAYS))));
    }

    RouteChoices with(Finding finding) {
        List<TimedRoute> known = withoutEstimatesAt(finding.departures());
        if (finding.route() != null) {
            known.add(finding.route());
        }
        return new RouteChoices(known);
    }

    /** With the estimates for some departures raised to so many seconds. */
    RouteChoices slowed(Departures departures, int seconds) {
        List<TimedRoute> known = withoutEstimatesAt(departures);
        for (TimedRoute route : routes) {
            if (route.isEstimate()) {
                known.add(TimedRoute.estimate(
                        Math.max(seconds, route.seconds), route.meters, route.departures.and(departures)));
            }
        }
        return new RouteChoices(known);
    }

    /** With every estimate back at its bound. */
    RouteChoices hopeful(int seconds) {
        return new RouteChoices(Arrays.stream(routes)
                .map(route -> route.isEstimate() ? TimedRoute.estimate(seconds, route.meters, route.departures) : route)
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    private List<TimedRoute> withoutEstimatesAt(Departures departures) {
        List<TimedRoute> left = new ArrayList<>();
        for (TimedRoute route : routes) {
            left.add(
                    route.isEstimate()
                            ? TimedRoute.estimate(route.seconds, route.meters, route.departures.without(departures))
                            : route);
        }
        return left;
    }

    boolean isConstant() {
        return routes.length == 0 || (routes.length == 1 && routes[0].departures.isAlways());
    }

    /** The departures that have no route as good as that. */
    Departures slowAt(int seconds, int meters) {
        Departures slow = Departures.ALWAYS;
        for (TimedRoute route : routes) {
            slow = route.seconds <= seconds && route.meters <= meters ? slow.without(route.departures) : slow;
        }
        return slow;
    }

    /** The least of a measure among the routes; {@link Router#NO_ROUTE} if there are none. */
    int min(ToIntFunction<TimedRoute> measure) {
        int least = Router.NO_ROUTE;
        for (TimedRoute route : routes) {
            least = Math.min(least, measure.applyAsInt(route));
        }
        return least;
    }

    /** {@link Router#NO_ROUTE} if the traveller never arrives. */
    int earliestArrival(int ready) {
        int arrival = Departures.NEVER;
        for (int i = 0; i < spans.length; i += 3) {
            arrival = ready > spans[i + 1] ? arrival : Math.min(arrival, Math.max(ready, spans[i]) + spans[i + 2]);
        }
        return arrival;
    }

    int latestDeparture(int arriveBy) {
        int departure = -Departures.NEVER;
        for (int i = 0; i < spans.length; i += 3) {
            int latest = arriveBy - spans[i + 2];
            departure = latest < spans[i] ? departure : Math.max(departure, Math.min(latest, spans[i + 1]));
        }
        return departure;
    }

    /** An estimate that passes the test, or null. */
    @Nullable
    TimedRoute estimate(Predicate<TimedRoute> test) {
        return Arrays.stream(routes)
                .filter(TimedRoute::isEstimate)
                .filter(test)
                .findFirst()
                .orElse(null);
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
            if (best == null || saved > 0 || (saved == 0 && isSooner(route, best, ready))) {
                best = route;
            }
        }
        return best;
    }

    private static boolean isSooner(TimedRoute route, TimedRoute other, int ready) {
        return route.seconds != other.seconds
                ? route.seconds < other.seconds
                : route.departFrom(ready) < other.departFrom(ready);
    }
}
