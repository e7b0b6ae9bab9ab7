package io.itinerant.stream.metrics;

import io.itinerant.core.model.Outcome;
import io.itinerant.stream.worker.JobSolver;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.function.IntSupplier;

/** The meters of a worker. */
public record WorkerMeters(MeterRegistry registry) {
    public JobSolver timed(JobSolver solver) {
        Timer solved = solves("solved");
        Timer failed = solves("failed");
        return (graph, trip, now) -> {
            Timer.Sample start = Timer.start(registry);
            Timer timer = failed;
            try {
                Outcome outcome = solver.solve(graph, trip, now);
                timer = solved;
                return outcome;
            } finally {
                start.stop(timer);
            }
        };
    }

    private Timer solves(String outcome) {
        return PlannerMeters.histogram("itinerant.solve")
                .description("Time that the solver took over a job")
                .tag("outcome", outcome)
                .register(registry);
    }

    public void watch(IntSupplier queued, int threads) {
        Gauge.builder("itinerant.worker.queued.jobs", queued::getAsInt)
                .description("Jobs that this worker holds and has not begun")
                .register(registry);
        Gauge.builder("itinerant.worker.threads", () -> threads)
                .description("Jobs that this worker can solve at once")
                .register(registry);
    }
}
