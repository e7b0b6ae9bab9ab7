package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.SearchSettings;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * How long a search goes on, counted in steps of the local search. A generation's steps grow with the trip. Against
 * the clock they also grow from one generation to the next: the early ones try many areas and hotels, and the late ones
 * polish.
 */
public final class SearchBudget {
    private static final int PAPER_GENERATIONS = 50;
    private static final double GROWTH = 1.2;
    private static final int MAX_OPTIONS_COUNTED = 400;
    /** Only a problem with this many options is cut short by the clock, so a busy machine gives no worse plans. */
    private static final int HUGE = 5000;
    /** By default a huge planning takes at most this, though slow preparations still leave the search the lesser time. */
    private static final long DEFAULT_NANOS = Duration.ofSeconds(1).toNanos();

    private static final long MIN_NANOS = Duration.ofMillis(150).toNanos();

    /** The default budget ends after {@code mostSteps}, or once so many steps and generations found nothing better. */
    private record Budget(double stepsPerStop, int leastSteps, int mostSteps, int idleSteps, int idleGenerations) {}

    private static final Budget FRESH = new Budget(2, 200, 20_000, 3000, 3);
    /** A repair starts from a plan that was good, and most of it should stay. */
    private static final Budget REPAIR = new Budget(0.3, 100, 2000, 100, 1);

    private final SearchSettings settings;
    private final boolean repair;
    private final Budget budget;
    private final long planningStarted = System.nanoTime();

    private long started;
    private long nanos;
    private long steps;
    private int idleSteps;
    private int generations;
    private int idleGenerations;
    private long generationStarted;

    /** Made as the planning begins. {@code repair} says that it has an old plan for the same request. */
    public SearchBudget(SearchSettings settings, boolean repair) {
        this.settings = settings;
        this.repair = repair;
        budget = repair ? REPAIR : FRESH;
    }

    boolean isRepair() {
        return repair;
    }

    /** Whether the colony is in a rut, and this generation should start afresh. Every other one goes on polishing. */
    boolean isStagnant() {
        return idleGenerations >= 2 && idleGenerations % 2 == 0;
    }

    /** The factor on the annealing's heat. A small trip has few, steep hills, so in a rut hotter searches take turns. */
    double heat() {
        return idleGenerations < 2 ? 1 : Math.pow(4, (idleGenerations - 1) % 3);
    }

    void beginSearch(Problem problem) {
        started = System.nanoTime();
        if (settings.millis() != null) {
            nanos = settings.millis() * 1_000_000L;
        } else if (settings.generations() == null
                && settings.preset() == Preset.TUNED
                && problem.options.length > HUGE) {
            nanos = Math.max(MIN_NANOS, DEFAULT_NANOS - (started - planningStarted));
        } else {
            nanos = Long.MAX_VALUE;
        }
    }

    /** {@code stops} is how many a tour of the problem has. */
    void beginGeneration(Problem problem, int stops) {
        long now = System.nanoTime();
        if (generations == 0) {
            steps = (long) Math.max(
                    budget.leastSteps,
                    budget.stepsPerStop * stops * Math.sqrt(Math.min(problem.options.length, MAX_OPTIONS_COUNTED)));
            long visits = Arrays.stream(problem.visitsInPeriod)
                    .mapToInt(options -> options.length)
                    .sum();
            idleSteps = (int) Math.min(budget.idleSteps, 10 * visits * visits * visits);
        } else if (settings.millis() != null && settings.generations() == null) {
            // With no time for two more generations, this one has all that is left.
            boolean last = (now - generationStarted) * 2.5 * GROWTH > nanos - (now - started);
            steps = (long) (steps * (last ? 4 : GROWTH));
        }
        generationStarted = now;
    }

    /** Counts the generation, and says whether the search is over. A tour that is {@code lacking} is worth more patience. */
    boolean endsWithGeneration(boolean improved, boolean lacking) {
        generations++;
        idleGenerations = improved ? 0 : idleGenerations + 1;
        if (isOutOfTime()) {
            return true;
        }
        if (settings.generations() != null || settings.millis() != null) {
            return settings.generations() != null && generations >= settings.generations();
        }
        if (settings.preset() == Preset.PAPER) {
            return generations >= PAPER_GENERATIONS;
        }
        boolean stalled =
                idleGenerations >= budget.idleGenerations && idleGenerations * steps >= (lacking ? 4L : 1L) * idleSteps;
        return stalled || generations * steps >= budget.mostSteps;
    }

    /** The steps that each of the ants takes between two looks at the progress. */
    int stepsPerRound(int ants) {
        return (int) Math.max(4, Math.min(nanos == Long.MAX_VALUE ? 64 : 16 + nanos / 50_000_000, steps / ants / 12));
    }

    /** How far the generation's local search is, from 0 to 1. It cools faster if it would not end on time. */
    double progress(long stepsDone) {
        if (isOutOfTime()) {
            return 1;
        }
        double byClock = nanos == Long.MAX_VALUE
                ? 0
                : (double) (System.nanoTime() - generationStarted) / (nanos - (generationStarted - started));
        return Math.max(byClock, (double) stepsDone / steps);
    }

    /** Throws {@link CancellationException} if the thread was interrupted. */
    boolean isOutOfTime() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search was interrupted");
        }
        return System.nanoTime() - started >= nanos;
    }
}
