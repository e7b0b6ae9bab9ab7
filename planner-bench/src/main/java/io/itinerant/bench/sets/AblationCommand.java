package io.itinerant.bench.sets;

import io.itinerant.core.model.Preset;
import io.itinerant.core.search.ColonyParameters;
import io.itinerant.core.search.SearchSettings;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What the local search and the pheromone each add. */
@Command(name = "ablation", description = "The paper's preset, tuned without pheromone, and tuned, on either set.")
public final class AblationCommand implements Callable<Integer> {
    @Mixin
    private SolverComparison comparison;

    @Override
    public Integer call() {
        SearchSettings tuned = comparison.settings();
        ColonyParameters own = ColonyParameters.of(Preset.TUNED);
        ColonyParameters noPheromone = new ColonyParameters(0, own.beta(), own.q0(), own.evaporation(), own.ants());
        return comparison.run(
                InstanceFormat.of(comparison.folder),
                List.of(
                        new ColonySolver("paper", tuned.withPreset(Preset.PAPER)),
                        new ColonySolver("tuned, alpha 0", tuned.withColony(noPheromone)),
                        new ColonySolver("tuned", tuned)));
    }
}
