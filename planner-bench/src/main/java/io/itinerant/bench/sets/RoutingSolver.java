package io.itinerant.bench.sets;

import com.google.ortools.Loader;
import java.util.List;
import java.util.function.Supplier;

/** OR-Tools' routing library. Building its model is not on the clock. */
record RoutingSolver(String name, RoutingSettings settings) implements InstanceSolver {
    RoutingSolver {
        Loader.loadNativeLibraries();
    }

    @Override
    public Supplier<List<RouteScore.Call>> prepare(Instance instance, int millis) {
        RoutingProblem problem = new RoutingProblem(instance, settings.weight());
        return () -> problem.solve(settings.parameters(millis));
    }
}
