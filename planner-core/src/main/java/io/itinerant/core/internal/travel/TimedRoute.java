package io.itinerant.core.internal.travel;

import io.itinerant.core.model.Leg;
import io.itinerant.core.travel.Route;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A route between two points, or an estimate that stands in for one, and the times at which a leg may begin on it. */
public final class TimedRoute {
    public final int seconds;
    public final int meters;
    final Departures departures;

    /** Null in an estimate. */
    private final @Nullable Route route;

    TimedRoute(Route route, Departures departures) {
        this(route.seconds(), route.meters(), departures, route);
    }

    private TimedRoute(int seconds, int meters, Departures departures, @Nullable Route route) {
        this.seconds = seconds;
        this.meters = meters;
        this.departures = departures;
        this.route = route;
    }

    static TimedRoute estimate(int seconds, int meters, Departures departures) {
        return new TimedRoute(seconds, meters, departures, null);
    }

    boolean isEstimate() {
        return route == null;
    }

    /** The first departure at or after {@code ready}; {@link Router#NO_ROUTE} if there is none. */
    public int departFrom(int ready) {
        return departures.from(ready);
    }

    /** The last departure at or before {@code latest}; far in the past if there is none. */
    public int departBy(int latest) {
        return departures.by(latest);
    }

    public Leg leg() {
        return Objects.requireNonNull(route, "An estimate has no leg").leg();
    }
}
