package io.itinerant.bench.chaos;

import io.itinerant.bench.report.Table;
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
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The chaos run. Its status is 0 only if the audit finds nothing. */
@Command(name = "chaos", description = "Break a cluster of real processes, and check that nothing is lost.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ChaosCommand implements Callable<Integer> {
    /** Longer than the planner's longest wait for a job. */
    private static final Duration SETTLING = Duration.ofMinutes(3);

    private static final int MOST_SHOWN = 30;

    @Spec
    private CommandSpec spec;

    @Option(names = "--faults", paramLabel = "N", description = "How many faults. Every 13 hold one of each kind.")
    private int faults = 52;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the schedule and the traffic.")
    private long seed = 1;

    @Option(names = "--seconds", paramLabel = "N", description = "Begin no fault later than this after the first.")
    private long mostSeconds = 3_600;

    @Option(names = "--apicurio", paramLabel = "JAR", description = "Apicurio's runner jar, which ./bench fetches.")
    private Path apicurio = Path.of(System.getProperty("bench.apicurio", "apicurio.jar"));

    @Option(names = "--keep", description = "Keep the logs and data of a run that passes, too.")
    private boolean keep;

    private final Ledger ledger = new Ledger();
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
        try (Children children = new Children(directory);
                Cluster cluster = new Cluster(directory, children)) {
            cluster.start(apicurio);
            found.addAll(run(cluster, children));
        } catch (Breakdown e) {
            found.add("The run broke down: " + e.getMessage());
        }
        found.addAll(ledger.lastingFaults());
        report(found, Duration.ofNanos(System.nanoTime() - start));
        if (found.isEmpty() && !keep) {
            Utils.delete(directory.toFile());
        }
        return found.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private List<String> run(Cluster cluster, Children children)
            throws IOException, InterruptedException, ExecutionException {
        Registry registry = new Registry(cluster.registryUrl());
        Connection connection = Connection.of(cluster.bootstrap(), cluster.registryUrl());
        try (TopicReader reader = new TopicReader(cluster.bootstrap(), registry, ledger);
                Traffic traffic = new Traffic(connection, registry, ledger, new Random(seed))) {
            traffic.start();
            List<String> first = traffic.requestEverywhere();
            children.await("the first answers", () -> first.stream().allMatch(ledger::hasAnswered));
            Random random = new Random(seed);
            Saboteur saboteur = new Saboteur(cluster, children, traffic, ledger, random);
            int done = 0;
            Instant lastStart = Instant.now().plusSeconds(mostSeconds);
            for (Fault fault : Fault.schedule(faults, random)) {
                Duration recovery = saboteur.strike(fault);
                recoveries.computeIfAbsent(fault, unused -> new ArrayList<>()).add(recovery);
                progress(++done + "/" + faults + " " + fault.label + ": " + seconds(recovery.toMillis()));
                if (Instant.now().isAfter(lastStart)) {
                    break;
                }
            }
            int sent = traffic.finish();
            cluster.awaitReady("planner");
            cluster.awaitReady("worker");
            long deadline = System.nanoTime() + SETTLING.toNanos();
            while (System.nanoTime() < deadline && !ledger.openFaults(sent).isEmpty()) {
                Thread.sleep(1_000);
            }
            cluster.removeAll();
            reader.finish();
            return ledger.openFaults(sent);
        }
    }

    private void report(List<String> found, Duration took) {
        PrintWriter out = spec.commandLine().getOut();
        Table times = new Table("Fault", "Times", "Median recovery", "Longest");
        recoveries.forEach((fault, all) -> {
            long[] millis = all.stream().mapToLong(Duration::toMillis).sorted().toArray();
            times.add(fault.label, millis.length, quantile(millis, 0.5), quantile(millis, 1));
        });
        times.print(out);
        long[] waits = ledger.waits();
        Table totals = new Table("Measure", "Value");
        totals.add("Faults", recoveries.values().stream().mapToInt(List::size).sum());
        totals.add("Run time", took.toSeconds() + " s");
        totals.add("Requests, edits and cancellations", ledger.count("trip-requests"));
        totals.add("Closures and reopenings", ledger.count("closures"));
        totals.add("Revisions", ledger.count("itineraries"));
        totals.add("Rejections", ledger.count("rejections"));
        totals.add(
                "Wait for a first revision: median, 99th percentile, longest",
                quantile(waits, 0.5) + ", " + quantile(waits, 0.99) + ", " + quantile(waits, 1));
        totals.add("Violations", found.size());
        totals.print(out);
        found.stream().limit(MOST_SHOWN).forEach(fault -> out.println("- " + Printable.of(fault)));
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
        return Table.number(millis / 1000.0, 1) + " s";
    }
}
