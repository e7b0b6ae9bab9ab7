package io.itinerant.stream.worker;

import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import io.itinerant.stream.message.MapJob;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import org.slf4j.LoggerFactory;

/** Solves jobs on a fixed number of lanes. A lane leaves a solver that hangs behind, and goes on with the next job. */
public final class WorkerPool {
    private static final Duration REPLICA_WAIT = Duration.ofSeconds(10);
    private static final Duration HEARTBEAT_EVERY = Duration.ofSeconds(1);
    private static final Duration DRAIN = Duration.ofSeconds(3);
    private static final Duration MAX_HOLD = Duration.ofMillis(250);

    private final JobQueue queue;
    private final ExecutorService lanes = Executors.newCachedThreadPool(task -> daemon(task, "itinerant-worker"));
    /** A lane of its own, since a closure is not accepted until it is resolved and must not queue behind a storm. */
    private final ExecutorService mapLane = Executors.newSingleThreadExecutor(task -> daemon(task, "itinerant-maps"));

    private final ScheduledExecutorService heartbeats =
            Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "itinerant-heartbeat"));
    private final CompletableFuture<Throwable> broken = new CompletableFuture<>();
    private final Watchdog solving;
    private final JobSolver solver;
    private final MapJobHandler maps;
    private final GraphReplica replica;
    private final ReportBatcher reports;
    private final Duration longestSolve;

    public WorkerPool(
            JobSolver solver,
            MapJobHandler maps,
            GraphReplica replica,
            Consumer<InboxMessage> reports,
            int threads,
            Duration longestSolve) {
        this.solver = solver;
        this.maps = maps;
        this.replica = replica;
        this.reports = new ReportBatcher(reports, MAX_HOLD);
        queue = new JobQueue(threads);
        this.longestSolve = longestSolve;
        solving = new Watchdog(
                Executors.newCachedThreadPool(task -> daemon(task, "itinerant-solver")),
                longestSolve,
                () -> broken.complete(new KafkaException("a solver thread cannot be stopped")));
        long every = HEARTBEAT_EVERY.toMillis();
        var unused = heartbeats.scheduleWithFixedDelay(() -> beat(reports), every, every, TimeUnit.MILLISECONDS);
        for (int lane = 0; lane < threads; lane++) {
            lanes.execute(this::runLane);
        }
    }

    /** Runs the action once a solver cannot be stopped, or a lane or the heartbeat has failed. Only a restart of the process mends that. */
    public void whenBroken(Consumer<Throwable> action) {
        var unused = broken.thenAccept(action);
    }

    void offer(List<Job> jobs) {
        queue.offer(jobs);
    }

    void offer(MapJob job) {
        mapLane.execute(() -> {
            try {
                reports.send(solving.call(() -> maps.answer(job)));
            } catch (TimeoutException | ExecutionException e) {
                reports.send(maps.failed(job, e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    public int queued() {
        return queue.size();
    }

    /** Tells the planner which jobs are still held, so that it can issue a dead worker's again soon, and leave a slow one alone. */
    private void beat(Consumer<InboxMessage> planner) {
        try {
            queue.unfinished().stream()
                    .collect(Collectors.groupingBy(JobId::region))
                    .forEach((region, jobs) -> planner.accept(new InboxMessage.Holding(region, jobs)));
        } catch (RuntimeException | Error e) {
            broken.complete(e);
        }
    }

    private void runLane() {
        try {
            for (Job job = queue.take(); job != null; job = queue.take()) {
                InboxMessage.Report report = work(job);
                queue.answering(job);
                // With a deep queue, the worker does not run dry while it holds results back.
                if (job.interactive() || !queue.isDeep()) {
                    reports.send(report);
                } else {
                    reports.sendSoon(report);
                }
                queue.finished();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            // The lane's job stays held, so each new copy of it would be dropped, by a process that looks healthy.
            broken.complete(e);
        }
    }

    private InboxMessage.Report work(Job job) throws InterruptedException {
        GraphReplica.Snapshot snapshot = replica.await(job.id().region(), job.graphVersion(), REPLICA_WAIT);
        if (snapshot == null) {
            return new InboxMessage.Returned(job.id());
        }
        InboxMessage.NoMap noMap = maps.declineIfNoMap(job, snapshot.graph());
        if (noMap != null) {
            return noMap;
        }
        String map;
        try {
            map = maps.prepare(job, snapshot.graph());
        } catch (RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(WorkerPool.class).error("Could not prepare the roads for job {}", job.number(), e);
            return new InboxMessage.Failed(
                    job.id(), "preparing the roads failed with " + e.getClass().getSimpleName());
        }
        if (job.reissued()) {
            reports.send(new InboxMessage.Started(job.id()));
        }
        try {
            return solving.call(() -> solver.attempt(job, snapshot, map));
        } catch (TimeoutException e) {
            return new InboxMessage.Failed(
                    job.id(), "the solver did not finish within " + longestSolve.toSeconds() + " s");
        } catch (ExecutionException e) {
            LoggerFactory.getLogger(WorkerPool.class).error("The solver broke down on job {}", job.number(), e);
            return new InboxMessage.Failed(job.id(), "the solver broke down");
        }
    }

    /** Gives the running jobs a moment to finish, and hands the rest back. */
    public void close() {
        queue.close();
        lanes.shutdown();
        try {
            lanes.awaitTermination(DRAIN.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        lanes.shutdownNow();
        mapLane.shutdownNow();
        heartbeats.shutdown();
        reports.flush();
        queue.unfinished().forEach(job -> reports.send(new InboxMessage.Returned(job)));
        solving.close();
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
