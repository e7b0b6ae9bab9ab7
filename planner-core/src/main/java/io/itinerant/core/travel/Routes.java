package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import java.util.List;

/** The ways from one point to all others. Only {@link #seconds} may be asked of a point that has no route. */
public interface Routes {
    /** {@link Router#NO_ROUTE} if there is no way. */
    int seconds(int to);

    int meters(int to);

    Leg leg(int to);

    /** Those of the closures that lie on the way. */
    List<Closure> crossed(int to, List<Closure> among);
}
