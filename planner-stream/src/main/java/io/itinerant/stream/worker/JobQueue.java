package io.itinerant.stream.worker;

import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that a worker holds: first those that a traveller is waiting for, then by how soon the trip starts. A
 * poison job may bring the process down, so it is quarantined: it runs alone, after as many jobs as were waiting when it came.
 *
 * <p>A first plan is a long search, which borrows idle threads. In a storm there are none, so the storm's jobs leave
 * one thread free for each first plan, for its first second.
 */
final class JobQueue {
    private static final long UNPLACED = -1;
    /** With so many jobs waiting for each thread, there is a storm. */
    private static final int DEEP_PER_THREAD = 16;

    private static final Duration RESERVATION = Duration.ofSeconds(1);

    private final NavigableSet<Job> waiting = new TreeSet<>(Comparator.comparing((Job job) -> !job.interactive())
            .thenComparing(
                    job -> job.interactive() ? job.now() : job.trip().request().startAt())
            .thenComparingLong(Job::number)
            .thenComparing(job -> job.id().region()));
    private final Map<JobId, Job> held = new HashMap<>();
    /** In their order of arrival, each with the value of {@code taken} at which its turn comes. */
    private final Map<Job, Long> quarantined = new LinkedHashMap<>();

    /** The first plans that are running, each with the {@link System#nanoTime} at which its reservation ends. */
    private final Map<JobId, Long> firstPlans = new HashMap<>();

    private final int threads;
    private long taken;
    private int running;
    private boolean quarantineRunning;
    private boolean closed;

    JobQueue(int threads) {
        this.threads = threads;
    }

    /** A newer copy of a waiting job takes its place, and a copy of a running job is dropped. */
    synchronized void offer(List<Job> jobs) {
        for (Job job : jobs) {
            Job copy = held.get(job.id());
            if (copy == null || waiting.remove(copy) || quarantined.remove(copy) != null) {
                held.put(job.id(), job);
                if (job.attempt() == Job.Attempt.QUARANTINED) {
                    quarantined.put(job, UNPLACED);
                } else {
                    waiting.add(job);
                }
            }
        }
        quarantined.replaceAll((job, turn) -> turn == UNPLACED ? taken + waiting.size() : turn);
        notifyAll();
    }

    /** The next job, or null once the queue is closed. */
    synchronized @Nullable Job take() throws InterruptedException {
        while (!closed) {
            firstPlans.values().removeIf(until -> until - System.nanoTime() <= 0);
            Job job = quarantineRunning ? null : next();
            if (job != null) {
                running++;
                taken++;
                if (job.interactive() && job.trip().previous() == null) {
                    firstPlans.put(job.id(), System.nanoTime() + RESERVATION.toNanos());
                }
                return job;
            }
            if (firstPlans.isEmpty()) {
                wait();
            } else {
                TimeUnit.NANOSECONDS.timedWait(this, Collections.min(firstPlans.values()) - System.nanoTime());
            }
        }
        return null;
    }

    private @Nullable Job next() {
        if (quarantined.isEmpty()
                || (!waiting.isEmpty()
                        && taken < quarantined.values().iterator().next())) {
            boolean reserved = isDeep()
                    && !waiting.isEmpty()
                    && !waiting.first().interactive()
                    && running + firstPlans.size() >= threads;
            return reserved ? null : waiting.pollFirst();
        }
        if (running > 0) {
            return null;
        }
        Job job = quarantined.keySet().iterator().next();
        quarantined.remove(job);
        quarantineRunning = true;
        return job;
    }

    /** The report may bring the job straight back, and that copy must not pass for a duplicate. */
    synchronized void answering(Job job) {
        held.remove(job.id());
        firstPlans.remove(job.id());
    }

    /** The job's report has been handed over, and a poison job can no longer take it down with it. */
    synchronized void finished() {
        running--;
        quarantineRunning = false;
        notifyAll();
    }

    synchronized boolean isDeep() {
        return size() >= DEEP_PER_THREAD * threads;
    }

    synchronized int size() {
        return waiting.size() + quarantined.size();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    synchronized List<JobId> unfinished() {
        return List.copyOf(held.keySet());
    }
}
