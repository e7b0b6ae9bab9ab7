package io.itinerant.bench.load;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The processor time that each part of this JVM has taken since this object was made. */
final class CpuUsage {
    /** A thread belongs to the first part that has a pattern found in its name. */
    enum Part {
        SOLVER("Solver", "itinerant-solver"),
        PLANNER("Planner's stream thread", "StreamThread-\\d+$"),
        BENCHMARK("The benchmark's own producer and consumer", "^main$"),
        CLIENTS("Intake, worker feeds and producers", "^itinerant-", "^kafka-(producer|admin|coordinator-heartbeat)"),
        BROKER("Broker", ""),
        JVM("Compiler, collector and RocksDB's background threads");

        final String label;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> patterns;

        Part(String label, String... patterns) {
            this.label = label;
            this.patterns = List.of(patterns);
        }

        static Part of(String thread) {
            return Arrays.stream(values())
                    .filter(part -> part.patterns.stream().anyMatch(pattern -> thread.matches(".*" + pattern + ".*")))
                    .findFirst()
                    .orElse(BROKER);
        }
    }

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Map<Long, Long> nanosAtStart = new HashMap<>();
    private final Duration processAtStart = process();

    CpuUsage() {
        for (long id : threads.getAllThreadIds()) {
            nanosAtStart.put(id, threads.getThreadCpuTime(id));
        }
    }

    Map<Part, Double> millis() {
        Map<Part, Double> millis = new EnumMap<>(Part.class);
        double rest = process().minus(processAtStart).toMillis();
        for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
            if (thread != null) {
                long id = thread.getThreadId();
                double spent = Math.max(0, threads.getThreadCpuTime(id) - nanosAtStart.getOrDefault(id, 0L)) / 1e6;
                millis.merge(Part.of(thread.getThreadName()), spent, Double::sum);
                rest -= spent;
            }
        }
        millis.put(Part.JVM, Math.max(0, rest));
        return millis;
    }

    private static Duration process() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
