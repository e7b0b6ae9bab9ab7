package io.itinerant.core.search;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Preset;
import org.jspecify.annotations.Nullable;

/**
 * How the planner searches. With {@code generations} and no {@code millis}, a seed gives the same plan on every run
 * and any number of threads. With neither, the effort grows with the trip and ends once the search stalls.
 *
 * @param millis search time for each trip
 * @param threads solver threads in all
 * @param colony null for the preset's own parameters
 */
public record SearchSettings(
        Preset preset,
        long seed,
        @Nullable Integer millis,
        @Nullable Integer generations,
        int threads,
        @Nullable ColonyParameters colony) {
    public SearchSettings {
        if (millis != null && millis < 1) {
            throw new InvalidFieldException("millis", "must be at least 1, not " + millis);
        }
        if (generations != null && generations < 1) {
            throw new InvalidFieldException("generations", "must be at least 1, not " + generations);
        }
        if (threads < 1 || threads > 1024) {
            throw new InvalidFieldException("threads", "must be from 1 to 1024, not " + threads);
        }
    }

    /** The tuned preset on every core. */
    public static SearchSettings defaults() {
        return new SearchSettings(
                Preset.TUNED, 1, null, null, Runtime.getRuntime().availableProcessors(), null);
    }

    public SearchSettings withPreset(Preset preset) {
        return new SearchSettings(preset, seed, millis, generations, threads, colony);
    }

    public SearchSettings withSeed(long seed) {
        return new SearchSettings(preset, seed, millis, generations, threads, colony);
    }

    public SearchSettings withMillis(@Nullable Integer millis) {
        return new SearchSettings(preset, seed, millis, generations, threads, colony);
    }

    public SearchSettings withGenerations(@Nullable Integer generations) {
        return new SearchSettings(preset, seed, millis, generations, threads, colony);
    }

    public SearchSettings withThreads(int threads) {
        return new SearchSettings(preset, seed, millis, generations, threads, colony);
    }

    public SearchSettings withColony(@Nullable ColonyParameters colony) {
        return new SearchSettings(preset, seed, millis, generations, threads, colony);
    }
}
