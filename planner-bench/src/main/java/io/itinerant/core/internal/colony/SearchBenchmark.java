package io.itinerant.core.internal.colony;

import io.itinerant.bench.trips.SyntheticRegions;
import io.itinerant.core.internal.local.Annealer;
import io.itinerant.core.internal.local.FitnessScale;
import io.itinerant.core.internal.plan.Problems;
import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Region;
import io.itinerant.core.search.ColonyParameters;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The search's inner loops, on a week among 700 places. It is in this package to reach {@link Ant}. */
@State(Scope.Thread)
public class SearchBenchmark {
    private static final int STEPS = 100;
    private static final double HEAT = 0.1;

    private final Ant ant;
    private final Annealer annealer;
    private final Insertion insertion;
    private final Option[] unplanned;
    private int next;

    public SearchBenchmark() {
        Problem problem = Problems.of(SyntheticRegions.of(Region.Travel.LINKS, 700, 7, 1));
        ColonyParameters parameters = ColonyParameters.of(Preset.TUNED);
        ant = new Ant(
                problem,
                Preset.TUNED,
                parameters,
                new Pheromones(problem.nodes.length, parameters),
                new SplittableRandom(1));
        Tour tour = new Tour(problem);
        tour.copyFrom(antTour());
        FitnessScale scale = FitnessScale.of(tour);
        annealer = new Annealer(problem, scale, new SplittableRandom(2));
        annealer.startFrom(tour);
        insertion = new Insertion(tour, scale.secondValue());
        unplanned = Arrays.stream(problem.options)
                .skip(2)
                .filter(option -> option.isAttraction() && insertion.isAvailable(option))
                .toArray(Option[]::new);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public double annealerStep() {
        annealer.walk(STEPS, HEAT);
        return annealer.best().fitness;
    }

    @Benchmark
    public final Tour antTour() {
        return Objects.requireNonNull(ant.buildTour(false));
    }

    @Benchmark
    public boolean placementFind() {
        next = next + 1 == unplanned.length ? 0 : next + 1;
        return insertion.find(unplanned[next]);
    }
}
