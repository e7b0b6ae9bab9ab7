package io.itinerant.core.internal.travel;

import io.itinerant.core.internal.objective.Objective;
import io.itinerant.core.model.Closure;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Routes;
import io.itinerant.core.travel.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Travel during one period. A closure that holds all through it is simply routed round; the others are timed, and a
 * pair of points that they touch has several {@link RouteChoices}. Times are seconds since the trip's epoch.
 */
public final class TravelPeriod {
    /** Detours are tried one closure at a time, so a pair under very many closures keeps only the first few. */
    private static final int MAX_ROUTES = 12;

    /** A set of closures to avoid, the departures for which that is of use, and the route that it stands in for. */
    private record Detour(
            List<Closure> closed,
            int first,
            int last,
            int seconds,
            @Nullable Detour parent) {}

    private final Router router;
    private final long epoch;
    private final long until;
    private final List<Closure> lasting = new ArrayList<>();
    private final List<Closure> timed = new ArrayList<>();
    private final List<Closure> all = new ArrayList<>();

    /** From the second {@code ready} to the second {@code until}. What is closed then counts as closed for good. */
    public TravelPeriod(Router router, Collection<Closure> closures, long epoch, long ready, long until) {
        this.router = router;
        this.epoch = epoch;
        this.until = until;
        for (Closure closure : closures) {
            if (closure.fromSecond() <= until && closure.untilSecond() > ready && router.heeds(closure)) {
                boolean throughout = closure.fromSecond() <= ready && closure.untilSecond() > until;
                (throughout ? lasting : timed).add(closure);
                all.add(closure);
            }
        }
    }

    public int pointOf(Site site) {
        return router.pointOf(site);
    }

    /** The travel among some points, whose indexes become the nodes. A point of -1 is anywhere, reached at once. */
    public TravelTimes among(int[] points, Objective objective) {
        return new TravelTable(this, points, objective);
    }

    /** As {@link TravelTimes#earliestArrival}, for points. */
    public int earliestArrival(int from, int to, int ready) {
        return choices(from, to).earliestArrival(ready);
    }

    public int latestDeparture(int from, int to, int arriveBy) {
        return choices(from, to).latestDeparture(arriveBy);
    }

    /** The seconds from this point to any, while no timed closure holds. */
    public IntUnaryOperator minSecondsFrom(int from) {
        return atBest(from)::seconds;
    }

    /** The routes out of a point when no timed closure holds. */
    Routes atBest(int from) {
        return router.from(from, lasting);
    }

    /** A lower bound on the seconds from any point to this one. */
    public IntUnaryOperator minSecondsInto(int to) {
        return router.secondsTo(to, lasting);
    }

    boolean isTimed() {
        return !timed.isEmpty();
    }

    /** The routes out of a point that are open all through the period. */
    Routes atWorst(int from) {
        return router.from(from, all);
    }

    /** Those closures of the period that lengthen the route from one point to one of the others. */
    public Set<Closure> hindering(int from, int[] targets) {
        Set<Closure> found = new HashSet<>();
        if (all.isEmpty()) {
            return found;
        }
        Routes open = router.from(from, List.of());
        Routes closed = atWorst(from);
        for (int i = 0; i < targets.length && found.size() < all.size(); i++) {
            if (open.seconds(targets[i]) < closed.seconds(targets[i])) {
                addHindering(from, targets[i], open, found);
            }
        }
        return found;
    }

    /** The closures on the usual route, those on the route round them, and so on. */
    private void addHindering(int from, int to, Routes usual, Set<Closure> found) {
        List<Closure> avoided = List.of();
        for (Routes routes = usual; routes.seconds(to) < Router.NO_ROUTE; routes = router.from(from, avoided)) {
            List<Closure> crossed = routes.crossed(to, all);
            found.addAll(crossed);
            if (crossed.isEmpty() || found.size() == all.size()) {
                return;
            }
            avoided = Stream.concat(avoided.stream(), crossed.stream()).toList();
        }
    }

    /** Thread-safe, unlike the router behind it. */
    synchronized RouteChoices choices(int from, int to) {
        Routes safe = atWorst(from);
        int safeSeconds = safe.seconds(to);
        if (timed.isEmpty() || atBest(from).seconds(to) == safeSeconds) {
            return new RouteChoices(
                    safeSeconds < Router.NO_ROUTE ? List.of(new TimedRoute(safe, to, TimedRoute.ALWAYS)) : List.of());
        }
        List<TimedRoute> found = new ArrayList<>();
        Deque<Detour> queue =
                new ArrayDeque<>(List.of(new Detour(lasting, -TimedRoute.NEVER, TimedRoute.NEVER, 0, null)));
        while (!queue.isEmpty() && found.size() < MAX_ROUTES) {
            Detour detour = queue.remove();
            Routes routes = router.from(from, detour.closed);
            if (routes.seconds(to) < Router.NO_ROUTE) {
                found.add(explore(detour, routes, to, queue));
            }
        }
        if (safeSeconds < Router.NO_ROUTE && found.stream().allMatch(route -> route.seconds < safeSeconds)) {
            found.add(new TimedRoute(safe, to, TimedRoute.ALWAYS));
        }
        return new RouteChoices(found);
    }

    private TimedRoute explore(Detour detour, Routes routes, int to, Deque<Detour> queue) {
        int seconds = routes.seconds(to);
        int[] departures = TimedRoute.ALWAYS;
        for (Closure closure : routes.crossed(to, timed)) {
            int first = firstBlocked(closure, seconds);
            int last = lastBlocked(closure);
            departures = TimedRoute.without(departures, first, last);
            if (first <= detour.last && last >= detour.first) {
                List<Closure> closed = Stream.concat(detour.closed.stream(), Stream.of(closure))
                        .toList();
                queue.add(new Detour(
                        closed, Math.max(first, detour.first), Math.min(last, detour.last), seconds, detour));
            }
        }
        // A direct link must be taken while it is open, even if slower. So a faster detour needs it closed.
        for (Detour step = detour; step.parent != null; step = step.parent) {
            if (step.seconds > seconds) {
                Closure needed = step.closed.get(step.closed.size() - 1);
                departures = TimedRoute.without(departures, -TimedRoute.NEVER, firstBlocked(needed, seconds) - 1);
                departures = TimedRoute.without(departures, lastBlocked(needed) + 1, TimedRoute.NEVER);
            }
        }
        return new TimedRoute(routes, to, departures);
    }

    private int firstBlocked(Closure closure, int seconds) {
        return (int) (Math.max(closure.fromSecond(), epoch - TimedRoute.NEVER) - epoch) - Math.max(seconds, 1) + 1;
    }

    private int lastBlocked(Closure closure) {
        return closure.untilSecond() > until ? TimedRoute.NEVER : (int) (closure.untilSecond() - epoch) - 1;
    }
}
