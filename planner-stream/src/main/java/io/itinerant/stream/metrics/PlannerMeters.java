package io.itinerant.stream.metrics;

import io.itinerant.core.explain.Notices;
import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionCode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.apache.kafka.streams.processor.TaskId;

/**
 * The meters of one process's planner tasks. Thread-safe. Every series exists from the start, since Prometheus sees no
 * increase in one that first appears at 1.
 */
public final class PlannerMeters {
    /** What one task holds. */
    public record Load(int liveTrips, int jobsWaiting, int jobsInFlight) {}

    private final Map<TaskId, Load> loads = new ConcurrentHashMap<>();
    private final Map<Itinerary.Status, Counter> revisions;
    private final Map<RejectionCode, Counter> rejections;
    private final Counter failures;
    private final Counter reissues;
    private final Timer closureToRevision;

    public PlannerMeters(MeterRegistry registry) {
        sum("itinerant.live.trips", Load::liveTrips)
                .description("Planned trips that are kept up to date")
                .register(registry);
        Map.<String, ToIntFunction<Load>>of("waiting", Load::jobsWaiting, "in_flight", Load::jobsInFlight)
                .forEach((state, part) -> sum("itinerant.job.backlog", part)
                        .description("Trips that wait for a job to be issued, or for its answer")
                        .tag("state", state)
                        .register(registry));
        Gauge.builder("itinerant.planner.tasks", loads, Map::size)
                .description("Planner tasks that run in this process")
                .register(registry);
        revisions = counters(registry, "itinerant.revisions", "Revisions published", "status", Itinerary.Status.class);
        rejections = counters(registry, "itinerant.rejections", "Input records refused", "code", RejectionCode.class);
        failures = Counter.builder("itinerant.planning.failures")
                .description("Revisions that warn of PLANNING_FAILED")
                .register(registry);
        reissues = Counter.builder("itinerant.jobs.reissued")
                .description("Jobs issued again")
                .register(registry);
        closureToRevision = histogram("itinerant.closure.to.revision")
                .description("From a closure's record timestamp to a revision that it caused")
                .register(registry);
    }

    /** Fixed buckets, unlike percentiles, can be added up over processes. */
    static Timer.Builder histogram(String name) {
        return Timer.builder(name)
                .serviceLevelObjectives(LongStream.of(
                                5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 300_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new));
    }

    private Gauge.Builder<Map<TaskId, Load>> sum(String name, ToIntFunction<Load> part) {
        return Gauge.builder(
                name, loads, all -> all.values().stream().mapToInt(part).sum());
    }

    private static <E extends Enum<E>> Map<E, Counter> counters(
            MeterRegistry registry, String name, String description, String label, Class<E> values) {
        Map<E, Counter> counters = new EnumMap<>(values);
        for (E value : values.getEnumConstants()) {
            counters.put(
                    value,
                    Counter.builder(name)
                            .description(description)
                            .tag(label, value.name())
                            .register(registry));
        }
        return counters;
    }

    public void holds(TaskId task, Load load) {
        loads.put(task, load);
    }

    /** A task that has moved is counted by its new process, and must leave this one's sums. */
    public void closed(TaskId task) {
        loads.remove(task);
    }

    public void published(Itinerary revision) {
        Objects.requireNonNull(revisions.get(revision.status())).increment();
        if (Notices.hasFailed(revision)) {
            failures.increment();
        }
    }

    /** A producer's clock may be ahead of ours, and a timer would drop the negative time. */
    public void answeredClosure(long afterMillis) {
        closureToRevision.record(Duration.ofMillis(Math.max(0, afterMillis)));
    }

    public void rejected(RejectionCode code) {
        Objects.requireNonNull(rejections.get(code)).increment();
    }

    public void reissued() {
        reissues.increment();
    }
}
