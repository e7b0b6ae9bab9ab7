package io.itinerant.core.internal.travel;

import io.itinerant.core.model.Leg;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Routes;
import java.util.stream.IntStream;

/** One route between two points, and the times at which a traveller may set out on it. */
public final class TimedRoute {
    static final int NEVER = Router.NO_ROUTE;
    static final int[] ALWAYS = {-NEVER, NEVER};

    public final int seconds;
    public final int meters;
    private final Routes routes;
    private final int to;
    /** Sorted pairs of first and last second. */
    private final int[] departures;

    TimedRoute(Routes routes, int to, int[] departures) {
        this.seconds = routes.seconds(to);
        this.meters = routes.meters(to);
        this.routes = routes;
        this.to = to;
        this.departures = departures;
    }

    /** The first departure at or after {@code ready}; {@link Router#NO_ROUTE} or more if there is none. */
    public int departFrom(int ready) {
        for (int i = 0; i < departures.length; i += 2) {
            if (ready <= departures[i + 1]) {
                return Math.max(ready, departures[i]);
            }
        }
        return NEVER;
    }

    /** The last departure at or before {@code latest}; far in the past if there is none. */
    public int departBy(int latest) {
        for (int i = departures.length - 2; i >= 0; i -= 2) {
            if (latest >= departures[i]) {
                return Math.min(latest, departures[i + 1]);
            }
        }
        return -NEVER;
    }

    public Leg leg() {
        return routes.leg(to);
    }

    /** What is left of the departures without the seconds from {@code first} to {@code last}. */
    static int[] without(int[] departures, int first, int last) {
        IntStream.Builder left = IntStream.builder();
        for (int i = 0; i < departures.length; i += 2) {
            if (departures[i] < first) {
                left.add(departures[i]).add(Math.min(departures[i + 1], first - 1));
            }
            if (departures[i + 1] > last) {
                left.add(Math.max(departures[i], last + 1)).add(departures[i + 1]);
            }
        }
        return left.build().toArray();
    }
}
