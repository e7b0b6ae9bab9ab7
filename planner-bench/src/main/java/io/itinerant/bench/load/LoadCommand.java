package io.itinerant.bench.load;

import static io.itinerant.bench.report.MarkdownTable.number;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.bench.trips.SyntheticRegions;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.travel.RoadMaps;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures replanning from end to end, with the broker, the service and the clients in this JVM. */
@Command(name = "load", description = "The service on the embedded broker: latency, storms, bursts and throughput.")
public final class LoadCommand implements Callable<Integer> {
    private static final int PLACES = 714;
    private static final int JUNCTIONS_A_SIDE = 60;

    enum Part {
        STORM,
        LATENCY,
        BURST,
        NOISE
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            description = "Any of storm, latency, burst and noise.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(names = "--trips", paramLabel = "N", description = "Live trips.")
    private int trips = 20_000;

    @Option(names = "--concerned", paramLabel = "N", description = "Trips that a storm concerns.")
    private int concerned = 1_000;

    @Option(names = "--originals", paramLabel = "N", description = "Distinct requests, of which the trips are copies.")
    private int originals = 100;

    @Option(names = "--closures", paramLabel = "N", description = "Single closures to time.")
    private int closures = 200;

    @Option(names = "--updates", paramLabel = "N", description = "Updates that concern no trip.")
    private int updates = 200_000;

    @Option(names = "--seed", paramLabel = "N", description = "Of the region and the trips.")
    private long seed = 1;

    private final MarkdownTable results = new MarkdownTable("Measure", "Result");
    private final MarkdownTable storms = new MarkdownTable(
            "Storm", "Live trips", "All revised (s)", "Jobs for them", "Jobs for others", "New request answered (ms)");
    private final Map<String, Map<CpuUsage.Part, Double>> cpu = new LinkedHashMap<>();
    private final long started = System.nanoTime();

    @Override
    public Integer call() throws IOException {
        atLeast("concerned", concerned, 1);
        atLeast("trips", trips, 2L * concerned);
        atLeast("originals", originals, 3);
        atLeast("closures", closures, 1);
        atLeast("updates", updates, 1);
        RegionGraph graph = SyntheticRegions.roads(PLACES, JUNCTIONS_A_SIDE, seed);
        say("planning " + originals + " originals");
        TripPopulation population = new TripPopulation(graph, RoadMaps.NONE, originals, seed);
        results.add(
                "Region",
                "%s places, %s links; %s originals, of which %s visit the landmark"
                        .formatted(
                                count(graph.places().size()),
                                count(graph.links().size()),
                                originals,
                                population.originalsAtLandmark()));
        try (LoadHarness harness = new LoadHarness(population::around, RoadMaps.NONE)) {
            harness.load(graph);
            fill(harness, population);
            probe(new LoadScenarios(harness, population, graph, seed));
        }
        print();
        return ExitCode.OK;
    }

    /** Brings the region up to its full number of trips, with the storms on the way. */
    private void fill(LoadHarness harness, TripPopulation population) {
        boolean stormy = parts.contains(Part.STORM);
        harness.admit(population.copies(concerned, false));
        double few = 0;
        if (stormy) {
            storm("First since the start", harness, population);
            few = storm("Among few", harness, population).seconds();
        }
        double heapBefore = liveMegabytes();
        int more = trips - 2 * concerned;
        say("loading " + count(more) + " more trips");
        harness.admit(population.copies(more, false));
        double growth = liveMegabytes() - heapBefore;
        if (stormy) {
            ClosureStorm.Result many = storm("Among many", harness, population);
            results.add("Storm among many against among few", number(many.seconds() / few, 2) + " times as long");
            cpu.put("ms a revision", scaled(many.cpuMillis(), 1.0 / concerned));
        }
        harness.admit(population.copies(concerned, true));
        results.add(
                "Heap after a collection",
                "%s MB of %s MB with %s trips; %s kB for each further trip"
                        .formatted(
                                number(liveMegabytes(), 0),
                                number(Runtime.getRuntime().maxMemory() / 1e6, 0),
                                count(harness.liveTrips()),
                                number(more == 0 ? Double.NaN : 1000 * growth / more, 1)));
    }

    private ClosureStorm.Result storm(String name, LoadHarness harness, TripPopulation population) {
        ClosureStorm.Result storm = new ClosureStorm(harness, population, concerned).run();
        say("storm among " + count(storm.live()) + " trips took " + number(storm.seconds(), 1) + " s");
        storms.add(
                name,
                count(storm.live()),
                number(storm.seconds(), 1),
                count(storm.jobs()),
                count(storm.strayJobs()),
                number(storm.newcomerMillis(), 0));
        return storm;
    }

    private void probe(LoadScenarios scenarios) {
        if (parts.contains(Part.LATENCY)) {
            say("single closures");
            LoadScenarios.Latency latency = scenarios.latency(closures);
            results.add(
                    "Closure to revision, one trip",
                    "median %s ms, p99 %s ms; %s closures made %s jobs"
                            .formatted(
                                    number(latency.percentile(50), 0),
                                    number(latency.percentile(99), 0),
                                    count(closures),
                                    count(latency.jobs())));
        }
        if (parts.contains(Part.BURST)) {
            say("bursts");
            for (int wanted : List.of(1, concerned / 2)) {
                LoadScenarios.Burst burst = scenarios.burst(wanted);
                results.add(
                        "%s updates in %s s to one place; trips concerned: %s"
                                .formatted(LoadScenarios.BURST, number(burst.seconds(), 1), count(burst.trips())),
                        "trips revised: %s; most revisions of one: %s"
                                .formatted(count(burst.revisedTrips()), burst.maxRevisions()));
            }
        }
        if (parts.contains(Part.NOISE)) {
            say("updates that concern no trip");
            LoadScenarios.Noise noise = scenarios.noise(updates);
            results.add(
                    "%s updates to %s places and %s links that no trip uses"
                            .formatted(count(updates), count(noise.places()), count(noise.links())),
                    "%s a second; %s jobs".formatted(number(noise.perSecond(), 0), count(noise.jobs())));
            cpu.put("ms a thousand updates", scaled(noise.cpuMillis(), 1000.0 / updates));
        }
    }

    private void print() {
        if (parts.contains(Part.STORM)) {
            storms.print(spec.commandLine().getOut());
        }
        results.print(spec.commandLine().getOut());
        if (cpu.isEmpty()) {
            return;
        }
        List<String> headings = new ArrayList<>(List.of("Processor time"));
        headings.addAll(cpu.keySet());
        MarkdownTable table = new MarkdownTable(headings.toArray(String[]::new));
        for (CpuUsage.Part part : CpuUsage.Part.values()) {
            List<String> cells = new ArrayList<>(List.of(part.label));
            cpu.values().forEach(column -> cells.add(number(column.getOrDefault(part, 0.0), 1)));
            table.add(cells.toArray());
        }
        table.print(spec.commandLine().getOut());
    }

    private static Map<CpuUsage.Part, Double> scaled(Map<CpuUsage.Part, Double> millis, double factor) {
        Map<CpuUsage.Part, Double> scaled = new EnumMap<>(CpuUsage.Part.class);
        millis.forEach((part, value) -> scaled.put(part, value * factor));
        return scaled;
    }

    static double liveMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static String count(long count) {
        return number((double) count, 0);
    }

    static void atLeast(String flag, int value, long least) {
        if (value < least) {
            throw new InvalidFieldException(flag, "must be at least " + least + ", not " + value);
        }
    }

    private void say(String progress) {
        spec.commandLine().getErr().println(number((System.nanoTime() - started) / 1e9, 0) + " s: " + progress);
    }
}
