package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Finds ways in one state of a region for one mode of travel. It serves one planning and is not thread-safe. Sites are
 * numbered first, so that a matrix is filled without look-ups by name.
 */
public interface Router {
    /** The time of a way that does not exist. Several of them add up without overflow. */
    int NO_ROUTE = 1 << 28;

    /** The site's number. Equal sites get the same one. */
    int pointOf(Site site);

    /** Whether the router can tell where the site is. */
    boolean locates(Site site);

    /** The ways out of a point while the given closures hold. */
    Routes from(int point, List<Closure> closed);

    /** For each point, a lower bound on the seconds from it to {@code point}, or {@link #NO_ROUTE}. */
    IntUnaryOperator secondsTo(int point, List<Closure> closed);

    /** Whether the closure closes anything that this router travels on. */
    boolean heeds(Closure closure);

    /** Whether a planned leg passes over what the closure closes. */
    boolean blocks(Closure closure, Leg leg);

    /** What a planned leg takes today by its own way, closures aside; {@link #NO_ROUTE} if that way is gone. */
    int secondsAlong(int from, int to, Leg leg);
}
