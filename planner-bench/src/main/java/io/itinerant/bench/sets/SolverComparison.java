package io.itinerant.bench.sets;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs solvers in turn on each case of a folder, with one time limit. Its fields are the commands' shared flags. */
final class SolverComparison {
    private record Run(Instance instance, RouteScore score, double millis) {
        double gap() {
            return instance.gap(score.points());
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A folder with the instances and best.tsv.")
    Path folder;

    @Option(names = "--millis", paramLabel = "N", description = "Time limit for each case and solver.")
    private int millis = 1000;

    @Option(names = "--every", paramLabel = "N", description = "Take the first of every N cases.")
    private int every = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Itinerant's seed.")
    private long seed = 1;

    @Option(names = "--cases", description = "Also print a table of every case.")
    private boolean showsCases;

    SearchSettings settings() {
        return SearchSettings.defaults().withSeed(seed);
    }

    /** The exit status: a failure if a plan of Itinerant's breaks a rule. */
    int run(InstanceFormat format, List<InstanceSolver> solvers) {
        if (every < 1 || millis < 1) {
            throw new BadInputException("--every and --millis must be at least 1");
        }
        List<Instance> instances = format.read(folder, every);
        // Unscored, so that the first solver's first case does not pay for loading and compiling.
        solvers.forEach(solver -> run(solver, instances.get(0)));
        Map<InstanceSolver, List<Run>> runs = new LinkedHashMap<>();
        MarkdownTable cases = new MarkdownTable(
                Stream.concat(Stream.of("Case", "Best known"), solvers.stream().map(InstanceSolver::name))
                        .toArray(String[]::new));
        boolean broken = false;
        for (Instance instance : instances) {
            List<String> row = new ArrayList<>(List.of(instance.label(), MarkdownTable.number(instance.best(), 0)));
            for (InstanceSolver solver : solvers) {
                Run run = run(solver, instance);
                runs.computeIfAbsent(solver, key -> new ArrayList<>()).add(run);
                String fault = run.score.fault();
                row.add(fault == null ? MarkdownTable.number(run.score.points(), 0) : "invalid: " + fault);
                broken |= fault != null && solver instanceof ColonySolver;
            }
            cases.add(row.toArray());
            spec.commandLine().getErr().println(Printable.of(String.join("  ", row)));
        }
        if (showsCases) {
            cases.print(spec.commandLine().getOut());
        }
        summary(format, runs).print(spec.commandLine().getOut());
        return broken ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private Run run(InstanceSolver solver, Instance instance) {
        Supplier<List<RouteScore.Call>> search = solver.prepare(instance, millis);
        long started = System.nanoTime();
        List<RouteScore.Call> route = search.get();
        double took = (System.nanoTime() - started) / 1e6;
        return new Run(instance, RouteScore.of(instance, route), took);
    }

    private MarkdownTable summary(InstanceFormat format, Map<InstanceSolver, List<Run>> runs) {
        MarkdownTable table = new MarkdownTable(
                format + ", " + millis + " ms",
                "Mean gap",
                "Worst gap",
                "Best known reached",
                "Invalid or none",
                "Mean time, ms");
        runs.forEach((solver, all) -> {
            DoubleSummaryStatistics gaps = all.stream().mapToDouble(Run::gap).summaryStatistics();
            table.add(
                    solver.name(),
                    MarkdownTable.percent(gaps.getAverage()),
                    MarkdownTable.percent(gaps.getMax()),
                    all.stream().filter(run -> run.gap() == 0).count() + " of " + all.size(),
                    all.stream().filter(run -> run.score.fault() != null).count(),
                    MarkdownTable.number(
                            all.stream().mapToDouble(Run::millis).average().orElseThrow(), 0));
        });
        return table;
    }
}
