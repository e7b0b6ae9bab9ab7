package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.local.Annealer;
import io.itinerant.core.internal.local.FitnessScale;
import io.itinerant.core.internal.local.LegConfirmation;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.ColonyParameters;
import io.itinerant.core.search.SearchListener;
import io.itinerant.core.search.SearchSettings;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The search for one trip. All its choices come from the seed, so threads change only how soon it ends. */
public final class Colony {
    /** The share of the tuned ants that choose their hotels before their visits. */
    private static final double HOTELS_FIRST = 0.75;

    /** With this many options, a search on bounds alone is much quicker than one that knows of timed closures. */
    private static final int LARGE = 1000;

    /**
     * What closures may cost such a tour, as a share of what its stops are worth, before it is repaired, and before it is
     * sought afresh. The first is less than one sight of a week.
     */
    private static final double REPAIR_ABOVE = 0.02;

    private static final double SEARCH_ABOVE = 0.05;

    /** A repair is short, so it searches on after a gain of this much that turned out to be only an estimate. */
    private static final double WORTH_A_RETRY = 1;

    private final Problem problem;

    private final ColonyParameters parameters;
    private final SearchBudget budget;
    private final SolverThreads threads;
    private final SplittableRandom random;
    private final Pheromones pheromones;
    private final Ant ant;

    /** All its legs are confirmed, unless the search is still on bounds alone. */
    private final Tour best;

    private final Tour candidate;
    private final SplittableRandom mending;
    private int generation;

    public Colony(Problem problem, SearchBudget budget, SolverThreads threads) {
        this.problem = problem;
        this.budget = budget;
        SearchSettings settings = budget.settings;
        this.threads = threads;

        parameters = Objects.requireNonNullElse(settings.colony(), ColonyParameters.of(settings.preset()));
        random = new SplittableRandom(settings.seed());
        pheromones = new Pheromones(problem.nodes.length, parameters);
        ant = new Ant(problem, settings.preset(), parameters, pheromones, random.split());
        best = new Tour(problem);
        candidate = new Tour(problem);
        mending = new SplittableRandom(settings.seed());
    }

    /**
     * The best tour found; null if the destination cannot be reached in time.
     *
     * @param old what is left of an earlier plan, to start from, with its legs confirmed
     */
    public @Nullable Tour search(@Nullable Tour old, SearchListener listener) {
        boolean onBounds = old == null && budget.isOpenEnded() && problem.options.length > LARGE;
        if (!evolve(old, !onBounds, listener)) {
            return null;
        }
        if (!onBounds) {
            return best;
        }
        Tour hoped = new Tour(problem);
        hoped.copyFrom(best);
        if (!LegConfirmation.mend(best, mending)) {
            return null;
        }
        for (boolean repair : new boolean[] {true, false}) {
            if (fallsShortOf(hoped, repair ? REPAIR_ABOVE : SEARCH_ABOVE)) {
                budget.extend(repair);
                evolve(best, true, listener);
            }
        }
        return best;
    }

    private boolean fallsShortOf(Tour hoped, double share) {
        double worth = IntStream.range(0, hoped.size)
                .mapToDouble(i -> Math.abs(hoped.at(i).value()))
                .sum();
        return hoped.compareRank(best) < 0 || best.fitness > hoped.fitness + share * worth;
    }

    /** Runs generations until the budget ends. False if there is no tour to start from. */
    private boolean evolve(@Nullable Tour old, boolean confirming, SearchListener listener) {
        budget.beginSearch(problem);
        Predicate<Tour> holds = tour -> !confirming || LegConfirmation.mend(tour, mending);
        Tour scouted = ant.buildTour(false);
        if (old == null && scouted == null) {
            return false;
        }
        best.copyFrom(Objects.requireNonNullElse(old, scouted));
        if (old == null && !holds.test(best)) {
            return false;
        }
        Tour sample = Objects.requireNonNullElse(scouted, best);
        int stops = Math.max(best.size, sample.size);
        int ants = parameters.ants() > 0 ? parameters.ants() : stops;
        ParallelAnnealing annealing = budget.settings.preset() == Preset.TUNED
                ? new ParallelAnnealing(problem, FitnessScale.of(sample), ants, random, threads)
                : null;
        Tour before = new Tour(problem);
        for (boolean over = false; !over; ) {
            generation++;
            before.copyFrom(best);
            candidate.copyFrom(best);
            budget.beginGeneration(problem, stops);
            int followers = budget.isRepair() ? Math.max(1, ants - 1) : generation > 1 || old != null ? 1 : 0;
            if (annealing != null && budget.isStagnant()) {
                pheromones.reset();
                followers = 0;
            }
            double mean = annealing == null ? buildTours(ants) : improveTours(annealing, followers);
            boolean promising = candidate.compareRank(best) < 0
                    || (budget.isRepair() && candidate.fitness < best.fitness - WORTH_A_RETRY);
            if (candidate.isBetterThan(best) && holds.test(candidate) && candidate.isBetterThan(best)) {
                best.copyFrom(candidate);
            }
            pheromones.reinforce(best);
            listener.generationEnded(generation, best.fitness, mean);
            over = budget.endsWithGeneration(promising || best.fitness < before.fitness - 1e-6, best.lacksSomething());
        }
        return true;
    }

    /** A generation as in the paper. Returns its mean fitness. */
    private double buildTours(int ants) {
        double sum = 0;
        int built = 0;
        do {
            sum += keep(Objects.requireNonNullElse(ant.buildTour(false), best));
        } while (++built < ants && !budget.isOutOfTime());
        return sum / built;
    }

    /** A generation with local search. The first {@code followers} ants retrace the best tour, to go on improving it. */
    private double improveTours(ParallelAnnealing annealing, int followers) {
        for (int i = 0; i < annealing.walkers.length; i++) {
            Tour built = i < followers || budget.isOutOfTime()
                    ? null
                    : ant.buildTour(problem.hasHotelChoice && random.nextDouble() < HOTELS_FIRST);
            annealing.walkers[i].startFrom(Objects.requireNonNullElse(built, best));
        }
        annealing.run(budget);
        double sum = 0;
        for (Annealer walker : annealing.walkers) {
            sum += keep(walker.best());
        }
        return sum / annealing.walkers.length;
    }

    private double keep(Tour tour) {
        if (tour.isBetterThan(candidate)) {
            candidate.copyFrom(tour);
        }
        return tour.fitness;
    }
}
