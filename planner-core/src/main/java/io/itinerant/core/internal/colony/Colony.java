package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.local.Knobs;
import io.itinerant.core.internal.local.Scale;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.ColonyParameters;
import io.itinerant.core.search.SearchListener;
import io.itinerant.core.search.SearchSettings;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The search for one trip. All its choices come from the seed, so threads change only how soon it ends. */
public final class Colony {
    private final Problem problem;
    private final Preset preset;
    private final ColonyParameters parameters;
    private final SearchSettings settings;
    private final SolverThreads threads;
    private final SplittableRandom random;

    public Colony(Problem problem, SearchSettings settings, SolverThreads threads) {
        this.problem = problem;
        this.settings = settings;
        this.threads = threads;
        preset = settings.preset();
        parameters = Objects.requireNonNullElse(settings.colony(), ColonyParameters.of(preset));
        random = new SplittableRandom(settings.seed());
    }

    /**
     * The best tour found; null if the destination cannot be reached in time.
     *
     * @param old what is left of an earlier plan, to start from
     */
    public @Nullable Tour search(@Nullable Tour old, SearchListener listener) {
        Effort effort = new Effort(settings, old != null);
        Pheromones pheromones = new Pheromones(problem.nodes.length, parameters);
        Ant ant = new Ant(problem, preset, parameters, pheromones, random.split());
        Tour scouted = ant.buildTour();
        Tour first = old == null ? scouted : old;
        if (first == null) {
            return null;
        }
        Tour best = new Tour(problem);
        best.copyFrom(first);
        int ants = parameters.ants() > 0 ? parameters.ants() : best.size;
        int stops = Math.max(best.size, scouted == null ? 0 : scouted.size);
        Race race = preset == Preset.TUNED
                ? new Race(problem, Scale.of(scouted == null ? best : scouted), ants, random, threads)
                : null;
        Tour before = new Tour(problem);
        int stalled = 0;
        for (int generation = 0; generation == 0 || !effort.isSpent(generation, stalled); generation++) {
            before.copyFrom(best);
            double sum = 0;
            for (int i = 0; i < ants; i++) {
                // The first ant follows the best tour so far, so that the local search keeps working on it.
                boolean elite = race != null && i < Knobs.ELITE && (generation > 0 || old != null);
                Tour tour = Objects.requireNonNullElse(elite ? best : ant.buildTour(), best);
                if (race == null) {
                    sum += keep(tour, best);
                } else {
                    race.enter(i, tour);
                }
            }
            if (race != null) {
                effort.beginGeneration(generation, stops, problem.options.length);
                race.run(effort);
                for (int i = 0; i < ants; i++) {
                    sum += keep(race.bestOf(i), best);
                }
            }
            pheromones.reinforce(best);
            stalled = best.compareRank(before) < 0 || best.fitness < before.fitness - 1e-6 ? 0 : stalled + 1;
            listener.generationEnded(generation + 1, best.fitness, sum / ants);
        }
        return best;
    }

    private static double keep(Tour tour, Tour best) {
        if (tour.isBetterThan(best)) {
            best.copyFrom(tour);
        }
        return tour.fitness;
    }
}
