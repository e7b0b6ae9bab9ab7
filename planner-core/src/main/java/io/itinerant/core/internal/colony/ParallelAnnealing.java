package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.local.Annealer;
import io.itinerant.core.internal.local.FitnessScale;
import io.itinerant.core.internal.tour.Problem;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** One generation's local search. The ants anneal side by side, and now and then the last one joins the first. */
final class ParallelAnnealing {
    private static final double FIRST_HEAT = 0.6;
    private static final double LAST_HEAT = 0.08;
    private static final int STAGES = 6;

    /** One for each ant. */
    final Annealer[] walkers;

    private final SolverThreads threads;

    ParallelAnnealing(Problem problem, FitnessScale scale, int ants, SplittableRandom random, SolverThreads threads) {
        this.threads = threads;
        walkers = Stream.generate(() -> new Annealer(problem, scale, random.split()))
                .limit(ants)
                .toArray(Annealer[]::new);
    }

    void run(SearchBudget budget) {
        int steps = budget.stepsPerRound(walkers.length);
        int stage = 1;
        long done = 0;
        for (double progress = budget.progress(0); progress < 1; progress = budget.progress(done)) {
            if (progress * STAGES > stage) {
                stage++;
                replaceLast();
            }
            double heat = budget.heat() * FIRST_HEAT * Math.pow(LAST_HEAT / FIRST_HEAT, progress);
            threads.forEach(walkers.length, ant -> walkers[ant].walk(steps, heat));
            done += (long) steps * walkers.length;
        }
    }

    private void replaceLast() {
        Annealer first = walkers[0];
        Annealer last = walkers[0];
        for (Annealer walker : walkers) {
            first = walker.best().isBetterThan(first.best()) ? walker : first;
            last = last.best().isBetterThan(walker.best()) ? walker : last;
        }
        if (last != first) {
            last.startFrom(first.best());
        }
    }
}
