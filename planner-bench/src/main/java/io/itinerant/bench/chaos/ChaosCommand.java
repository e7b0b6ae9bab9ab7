package io.itinerant.bench.chaos;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import io.itinerant.stream.kafka.Connection;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The chaos run. Its status is 0 only if the audit finds nothing. */
@Command(name = "chaos", description = "Break a cluster of real processes, and check that nothing is lost.")
public final class ChaosCommand implements Callable<Integer> {
    /** Longer than the planner's longest wait for a job. */
    private static final Duration SETTLING = Duration.ofMinutes(3);

    /** Later stays would begin after lunch, which the {@link StayOracle} does not allow for. */
    private static final Duration LONGEST_RUN = Duration.ofHours(2);

    private static final int MAX_SHOWN = 30;

    @Spec
    private CommandSpec spec;

    @Option(names = "--faults", paramLabel = "N", description = "How many faults. The first 16 hold one of each kind.")
    private int faults = 16;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the schedule and the traffic.")
    private long seed = 1;

    @Option(names = "--apicurio", paramLabel = "JAR", description = "Apicurio's runner jar, which ./bench fetches.")
    private Path apicurio = Path.of(System.getProperty("bench.apicurio", "apicurio.jar"));

    @Option(names = "--keep", description = "Keep the logs and data of a run that passes, too.")
    private boolean keep;

    private final TopicAudit audit = new TopicAudit();
    private final Map<Fault, List<Duration>> recoveries = new EnumMap<>(Fault.class);

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        if (faults < 1) {
            throw new BadInputException("--faults must be at least 1, not " + faults);
        }
        if (!Files.isRegularFile(apicurio)) {
            throw new BadInputException(apicurio + ": no such file");
        }
        Path directory = Files.createTempDirectory("itinerant-chaos");
        progress("Logs and data are in " + directory);
        long start = System.nanoTime();
        List<String> found = new ArrayList<>();
        try (ChildProcesses children = new ChildProcesses(directory);
                Cluster cluster = new Cluster(directory, children)) {
            cluster.start(apicurio);
            found.addAll(run(cluster, children));
        } catch (ChaosFailure e) {
            found.add("The run broke down: " + e.getMessage());
            Stream.of(e.getSuppressed()).forEach(cause -> found.add("Besides: " + cause));
        }
        found.addAll(audit.lastingFaults());
        report(found, Duration.ofNanos(System.nanoTime() - start));
        if (found.isEmpty() && !keep) {
            Utils.delete(directory.toFile());
        }
        return found.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private List<String> run(Cluster cluster, ChildProcesses children)
            throws IOException, InterruptedException, ExecutionException {
        RegistryClient registry = new RegistryClient(cluster.registryUrl());
        Connection connection = Connection.of(cluster.brokers().bootstrap(), cluster.registryUrl());
        try (TopicReader reader = new TopicReader(cluster.brokers().bootstrap(), registry, audit);
                Workload workload = new Workload(connection, registry, audit, new Random(seed))) {
            workload.start();
            Random random = new Random(seed);
            FaultInjector injector = new FaultInjector(cluster, children, workload, audit, random);
            injector.awaitAnswers();
            int done = 0;
            Instant lastStart = Instant.now().plus(LONGEST_RUN);
            for (Fault fault : Fault.schedule(faults, random)) {
                Duration recovery = injector.strike(fault);
                recoveries.computeIfAbsent(fault, unused -> new ArrayList<>()).add(recovery);
                progress(++done + "/" + faults + " " + fault.label + ": " + seconds(recovery.toMillis()));
                workload.requireRunning();
                if (!audit.lastingFaults().isEmpty() || Instant.now().isAfter(lastStart)) {
                    return List.of("The run was stopped after " + done + " faults");
                }
            }
            int sent = workload.finish();
            cluster.awaitWorkShared();
            long deadline = System.nanoTime() + SETTLING.toNanos();
            while (System.nanoTime() < deadline && !audit.openFaults(sent).isEmpty()) {
                Thread.sleep(1_000);
            }
            cluster.removeAll();
            reader.finish();
            return audit.openFaults(sent);
        }
    }

    private void report(List<String> found, Duration took) {
        PrintWriter out = spec.commandLine().getOut();
        MarkdownTable times = new MarkdownTable("Fault", "Times", "Median recovery", "Longest");
        recoveries.forEach((fault, all) -> {
            long[] millis = all.stream().mapToLong(Duration::toMillis).sorted().toArray();
            times.add(fault.label, millis.length, quantile(millis, 0.5), quantile(millis, 1));
        });
        times.print(out);
        long[] waits = audit.waits();
        MarkdownTable totals = new MarkdownTable("Measure", "Value");
        totals.add("Faults", recoveries.values().stream().mapToInt(List::size).sum());
        totals.add("Run time", took.toSeconds() + " s");
        totals.add("Requests, edits and cancellations", audit.count("trip-requests"));
        totals.add("Closures and reopenings", audit.count("closures"));
        totals.add("Progress reports and spells of weather", audit.count("trip-progress") + audit.count("weather"));
        totals.add("Revisions of stays in the city", audit.stayRevisions());
        totals.add("Rides in them", audit.rides());
        totals.add("Revisions", audit.count("itineraries"));
        totals.add("Rejections", audit.count("rejections"));
        totals.add(
                "Wait for a first revision: median, 99th percentile, longest",
                quantile(waits, 0.5) + ", " + quantile(waits, 0.99) + ", " + quantile(waits, 1));
        totals.add("Violations", found.size());
        totals.print(out);
        found.stream().limit(MAX_SHOWN).forEach(fault -> out.println("- " + Printable.of(fault)));
        out.flush();
    }

    private void progress(String line) {
        spec.commandLine().getErr().println(line);
    }

    private static String quantile(long[] sorted, double share) {
        double at = share * (sorted.length - 1);
        return sorted.length == 0 ? "-" : seconds((sorted[(int) at] + sorted[(int) Math.ceil(at)]) / 2);
    }

    private static String seconds(long millis) {
        return MarkdownTable.number(millis / 1000.0, 1) + " s";
    }
}
