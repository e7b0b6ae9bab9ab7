package io.itinerant.bench.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Itinerant beside OR-Tools on one benchmark set. */
public abstract class SetCommand implements Callable<Integer> {
    private enum Name {
        ITINERANT,
        ORTOOLS
    }

    private final InstanceFormat format;

    @Mixin
    private SolverComparison comparison;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "itinerant|ortools",
            defaultValue = "itinerant,ortools",
            description = "The solvers to run.")
    @SuppressWarnings("NullAway.Init") // picocli gives it the default.
    private Set<Name> names;

    @Option(
            names = "--routing",
            split = ",",
            paramLabel = RoutingSettings.SYNTAX,
            description = "Settings of OR-Tools to compare, in place of its best.")
    private @Nullable List<String> routing;

    private SetCommand(InstanceFormat format) {
        this.format = format;
    }

    @Override
    public Integer call() {
        List<InstanceSolver> solvers = new ArrayList<>();
        if (names.contains(Name.ITINERANT)) {
            solvers.add(new ColonySolver("Itinerant", comparison.settings()));
        }
        if (routing != null) {
            routing.stream()
                    .map(RoutingSettings::parse)
                    .distinct()
                    .forEach(settings -> solvers.add(new RoutingSolver(settings.label(), settings)));
        } else if (names.contains(Name.ORTOOLS)) {
            solvers.add(new RoutingSolver("OR-Tools", RoutingSettings.bestFor(format)));
        }
        return comparison.run(format, solvers);
    }

    /** On TOPTW. */
    @Command(name = "toptw", description = "Team orienteering with time windows, beside OR-Tools.")
    public static final class ToptwCommand extends SetCommand {
        ToptwCommand() {
            super(InstanceFormat.TOPTW);
        }
    }

    /** On OPHS. */
    @Command(name = "ophs", description = "Orienteering with hotel selection, beside OR-Tools.")
    public static final class OphsCommand extends SetCommand {
        OphsCommand() {
            super(InstanceFormat.OPHS);
        }
    }
}
