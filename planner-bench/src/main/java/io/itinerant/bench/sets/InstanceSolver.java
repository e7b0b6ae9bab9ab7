package io.itinerant.bench.sets;

import java.util.List;
import java.util.function.Supplier;

/** Something that plans instances, on one thread. */
interface InstanceSolver {
    String name();

    /** Does what the clock should not count, and returns the search itself, which gives a route for {@link RouteScore}. */
    Supplier<List<RouteScore.Call>> prepare(Instance instance, int millis);
}
