package io.itinerant.bench;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.formats.text.BadInputException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the microbenchmarks with the GC profiler. */
@Command(name = "jmh", description = "Time and allocation of the hot paths.")
final class JmhCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "REGEX", description = "The benchmarks to run.")
    private String pattern = ".*";

    @Option(names = "--iterations", paramLabel = "N", description = "Seconds of warm-up, and as many of measurement.")
    private int iterations = 5;

    @Override
    public Integer call() throws RunnerException {
        if (iterations < 1) {
            throw new BadInputException("--iterations must be at least 1");
        }
        Options options = new OptionsBuilder()
                .include(pattern)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(iterations)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        MarkdownTable table = new MarkdownTable("Benchmark", "Time, µs", "Error (99.9%), µs", "Allocated, bytes");
        try {
            for (RunResult run : new Runner(
                            options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                    .run()) {
                Result<?> time = run.getPrimaryResult();
                Result<?> bytes =
                        Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"));
                table.add(
                        time.getLabel(),
                        MarkdownTable.number(time.getScore(), 3),
                        MarkdownTable.number(time.getScoreError(), 3),
                        MarkdownTable.number(bytes.getScore(), 1));
            }
        } catch (NoBenchmarksException e) {
            throw new BadInputException("No benchmark matches " + pattern);
        }
        table.print(spec.commandLine().getOut());
        return ExitCode.OK;
    }
}
