package io.itinerant.cli;

import io.itinerant.cli.text.BadInputException;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.SearchSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that plan. */
final class SearchOptions {
    @Option(
            names = "--preset",
            paramLabel = "tuned|paper",
            description = "The colony with local search (default), or the published method.")
    private @Nullable Preset preset;

    @Option(names = "--millis", paramLabel = "N", description = "Search time for each trip.")
    private @Nullable Integer millis;

    @Option(
            names = "--generations",
            paramLabel = "N",
            description = "Generations of ants for each trip. Without --millis, every run gives the same plans.")
    private @Nullable Integer generations;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 1).")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Solver threads in all (default: one a core).")
    private @Nullable Integer threads;

    SearchSettings settings() {
        try {
            SearchSettings settings =
                    SearchSettings.defaults().withMillis(millis).withGenerations(generations);
            settings = preset == null ? settings : settings.withPreset(preset);
            settings = seed == null ? settings : settings.withSeed(seed);
            return threads == null ? settings : settings.withThreads(threads);
        } catch (InvalidFieldException e) {
            throw new BadInputException("itinerant: --" + e.field() + " " + e.problem());
        }
    }
}
