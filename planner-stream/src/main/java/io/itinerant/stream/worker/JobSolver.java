package io.itinerant.stream.worker;

import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripState;
import io.itinerant.stream.codec.SizeLimits;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Considers a trip. Called from several threads at once. */
@FunctionalInterface
public interface JobSolver {
    Outcome solve(RegionGraph graph, TripState trip, Instant now);

    /** Does a job on that version of a map, if any, and turns whatever goes wrong into a report. */
    default InboxMessage.Report attempt(Job job, GraphReplica.Snapshot snapshot, @Nullable String map) {
        try {
            Outcome outcome = solve(snapshot.graph(), job.trip(), job.now());
            if (!SizeLimits.fits(outcome)) {
                return new InboxMessage.Failed(job.id(), "the itinerary is too large for a Kafka record");
            }
            return new InboxMessage.Solved(job.id(), snapshot.version(), job.now(), outcome, map);
        } catch (CancellationException e) {
            // Whoever interrupted the search, for a shutdown or an overrun, reports on the job.
            return new InboxMessage.Failed(job.id(), "the search was interrupted");
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError e) {
            LoggerFactory.getLogger(JobSolver.class).warn("The solver failed on job {}", job.number(), e);
            return new InboxMessage.Failed(
                    job.id(), "the solver failed with " + e.getClass().getSimpleName());
        }
    }
}
