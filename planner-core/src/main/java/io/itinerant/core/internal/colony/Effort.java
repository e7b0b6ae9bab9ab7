package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.local.Knobs;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.SearchSettings;
import java.util.concurrent.CancellationException;

/** How long a search goes on: the stopping rule, and each generation's share of the local search. */
final class Effort {
    private static final int PAPER_GENERATIONS = 50;
    private static final int MOST_GENERATIONS = 8;
    private static final int PATIENCE = 2;

    private final SearchSettings settings;
    private final long started = System.nanoTime();
    private final long nanos;
    private final boolean repair;
    private long generationStarted;
    private long generationNanos;
    private int steps;

    /** A {@code repair} starts from a plan that was good, and needs less. */
    Effort(SearchSettings settings, boolean repair) {
        this.settings = settings;
        this.repair = repair;
        nanos = settings.millis() == null ? Long.MAX_VALUE : settings.millis() * 1_000_000L;
    }

    /** Whether to stop after {@code generations}, of which the last {@code stalled} found nothing better. */
    boolean isSpent(int generations, int stalled) {
        if (settings.generations() != null && generations >= settings.generations()) {
            return true;
        }
        if (settings.millis() != null || settings.generations() != null) {
            return isOutOfTime();
        }
        if (settings.preset() == Preset.PAPER) {
            return generations >= PAPER_GENERATIONS;
        }
        return generations >= MOST_GENERATIONS || stalled >= (repair ? 1 : PATIENCE);
    }

    boolean isOutOfTime() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search was interrupted");
        }
        return System.nanoTime() - started >= nanos;
    }

    void beginGeneration(int generation, int stops, int options) {
        steps = (int)
                Math.min(20_000, (repair ? 2 : 12) * stops * Math.sqrt(Math.min(options, 400)) * Knobs.k("eff", 1));
        generationStarted = System.nanoTime();
        long left = nanos - (generationStarted - started);
        generationNanos = left / Math.max(1, (int) Knobs.GENS - generation);
    }

    /** The steps of local search that each of the ants takes between two looks at the progress. */
    int stepsPerRound(int ants) {
        return Math.max(4, Math.min(isByClock() ? 32 : 128, steps / ants / 16));
    }

    /** How far the generation's local search is, from 0 to 1, after that many steps. */
    double progress(int done) {
        if (isOutOfTime()) {
            return 1;
        }
        return isByClock()
                ? (double) (System.nanoTime() - generationStarted) / Math.max(1, generationNanos)
                : (double) done / steps;
    }

    private boolean isByClock() {
        return settings.millis() != null && settings.generations() == null;
    }
}
