package io.itinerant.bench.load;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.TripRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The landmark closes for good, and halfway through the revisions a new request comes. The region is left as found. */
final class ClosureStorm {
    /** {@code strayJobs} are those for trips that the closure does not concern. */
    record Result(
            int live,
            double seconds,
            double newcomerMillis,
            long jobs,
            long strayJobs,
            Map<CpuUsage.Part, Double> cpuMillis) {}

    private final LoadHarness harness;
    private final String landmark;
    private final List<TripRequest> concerned;
    private final TripRequest newcomer;
    private final Set<String> awaited = new HashSet<>();
    private int revised;
    private long lastRevisedAt;
    private long askedAt;
    private long answeredAt;

    ClosureStorm(LoadHarness harness, TripPopulation population, int size) {
        this.harness = harness;
        landmark = population.landmark();
        concerned = population.copies(size, true);
        newcomer = population.newcomer();
    }

    Result run() {
        harness.admit(concerned);
        int live = harness.liveTrips();
        List<TripRequest> all =
                Stream.concat(concerned.stream(), Stream.of(newcomer)).toList();
        all.forEach(trip -> awaited.add(trip.id()));
        Set<String> expected = Set.copyOf(awaited);
        Closure closure = Closure.ofPlaces(newcomer.region(), "storm", landmark);
        harness.countJobsFromHere();

        CpuUsage cpu = new CpuUsage();
        long closedAt = System.nanoTime();
        harness.send(closure);
        harness.readUntilEmpty(awaited, this::read);
        Map<CpuUsage.Part, Double> cpuMillis = cpu.millis();

        harness.settle();
        List<String> jobs = harness.jobs();
        jobs.remove(newcomer.id());
        long stray = jobs.stream().filter(trip -> !expected.contains(trip)).count();
        harness.cancel(all);
        harness.send(new Removal(Event.Type.CLOSURE, closure.region(), closure.id()));
        harness.settle();
        return new Result(
                live,
                (lastRevisedAt - closedAt) / 1e9,
                (answeredAt - askedAt) / 1e6,
                jobs.size() - stray,
                stray,
                cpuMillis);
    }

    private void read(Itinerary plan) {
        if (!awaited.remove(plan.tripId())) {
            return;
        }
        requireUsable(plan, landmark);
        if (plan.tripId().equals(newcomer.id())) {
            answeredAt = System.nanoTime();
            return;
        }
        lastRevisedAt = System.nanoTime();
        if (++revised == (concerned.size() + 1) / 2) {
            askedAt = System.nanoTime();
            harness.send(newcomer);
        }
    }

    /** A quick answer counts only if it is a plan. */
    static void requireUsable(Itinerary plan, String closed) {
        List<String> sights = TripPopulation.sights(plan);
        if (sights.isEmpty() || sights.contains(closed)) {
            throw new IllegalStateException(plan.tripId() + " has no plan without " + closed + ": " + plan.warnings());
        }
    }
}
