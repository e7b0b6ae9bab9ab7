package io.itinerant.cli;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.ColonyParameters;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.text.BadInputException;
import java.util.Objects;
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

    @Option(names = "--alpha", paramLabel = "X", description = "Weight of pheromone, 0 to 10 (default: the preset's).")
    private @Nullable Double alpha;

    @Option(names = "--beta", paramLabel = "X", description = "Weight of closeness, 0 to 10.")
    private @Nullable Double beta;

    @Option(names = "--q0", paramLabel = "X", description = "How often an ant takes the best-looking stop, 0 to 1.")
    private @Nullable Double q0;

    @Option(
            names = "--evaporation",
            paramLabel = "X",
            description = "Share of pheromone that an update replaces, 0 to 1.")
    private @Nullable Double evaporation;

    @Option(names = "--ants", paramLabel = "N", description = "Ants in a generation, up to 1000; 0 for one a stop.")
    private @Nullable Integer ants;

    SearchSettings settings() {
        try {
            SearchSettings settings =
                    SearchSettings.defaults().withMillis(millis).withGenerations(generations);
            settings = preset == null ? settings : settings.withPreset(preset);
            settings = seed == null ? settings : settings.withSeed(seed);
            settings = settings.withColony(colony(ColonyParameters.of(settings.preset())));
            return threads == null ? settings : settings.withThreads(threads);
        } catch (InvalidFieldException e) {
            throw new BadInputException("itinerant: --" + e.field() + " " + e.problem());
        }
    }

    private ColonyParameters colony(ColonyParameters own) {
        return new ColonyParameters(
                Objects.requireNonNullElse(alpha, own.alpha()),
                Objects.requireNonNullElse(beta, own.beta()),
                Objects.requireNonNullElse(q0, own.q0()),
                Objects.requireNonNullElse(evaporation, own.evaporation()),
                Objects.requireNonNullElse(ants, own.ants()));
    }
}
