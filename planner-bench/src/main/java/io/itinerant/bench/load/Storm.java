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
final class Storm {
    /** {@code strayJobs} are those for trips that the closure does not concern. */
    record Result(
            int live,
            double seconds,
            double newcomerMillis,
            long jobs,
            long strayJobs,
            Map<Cpu.Part, Double> cpuMillis) {}

    private final Rig rig;
    private final String landmark;
    private final List<TripRequest> concerned;
    private final TripRequest newcomer;
    private final Set<String> awaited = new HashSet<>();
    private int revised;
    private long lastRevisedAt;
    private long askedAt;
    private long answeredAt;

    Storm(Rig rig, Crowd crowd, int size) {
        this.rig = rig;
        landmark = crowd.landmark();
        concerned = crowd.copies(size, true);
        newcomer = crowd.newcomer();
    }

    Result run() {
        rig.admit(concerned);
        int live = rig.liveTrips();
        List<TripRequest> all =
                Stream.concat(concerned.stream(), Stream.of(newcomer)).toList();
        all.forEach(trip -> awaited.add(trip.id()));
        Set<String> expected = Set.copyOf(awaited);
        Closure closure = Closure.ofPlaces(newcomer.region(), "storm", landmark);
        rig.countJobsFromHere();

        Cpu cpu = new Cpu();
        long closedAt = System.nanoTime();
        rig.send(closure);
        rig.readUntilEmpty(awaited, this::read);
        Map<Cpu.Part, Double> cpuMillis = cpu.millis();

        rig.settle();
        List<String> jobs = rig.jobs();
        jobs.remove(newcomer.id());
        long stray = jobs.stream().filter(trip -> !expected.contains(trip)).count();
        rig.cancel(all);
        rig.send(new Removal(Event.Type.CLOSURE, closure.region(), closure.id()));
        rig.settle();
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
            rig.send(newcomer);
        }
    }

    /** A quick answer counts only if it is a plan. */
    static void requireUsable(Itinerary plan, String closed) {
        List<String> sights = Crowd.sights(plan);
        if (sights.isEmpty() || sights.contains(closed)) {
            throw new IllegalStateException(plan.tripId() + " has no plan without " + closed + ": " + plan.warnings());
        }
    }
}
