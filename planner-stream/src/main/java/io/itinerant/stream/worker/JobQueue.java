package io.itinerant.stream.worker;

import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The jobs that a worker holds: first those that a traveller is waiting for, then by how soon the trip starts. */
final class JobQueue {
    private final NavigableSet<Job> waiting = new TreeSet<>(Comparator.comparing((Job job) -> !job.awaited())
            .thenComparing(
                    job -> job.awaited() ? job.now() : job.trip().request().startAt())
            .thenComparingLong(Job::number)
            .thenComparing(job -> job.id().region()));
    private final Map<JobId, Job> held = new HashMap<>();
    private boolean closed;

    /** A newer copy of a waiting job takes its place, and a copy of a running job is dropped. */
    synchronized void offer(List<Job> jobs) {
        for (Job job : jobs) {
            Job copy = held.get(job.id());
            if (copy == null || waiting.remove(copy)) {
                held.put(job.id(), job);
                waiting.add(job);
            }
        }
        notifyAll();
    }

    /** The next job, or null once the queue is closed. */
    synchronized @Nullable Job take() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        return closed ? null : waiting.pollFirst();
    }

    synchronized void finished(Job job) {
        held.remove(job.id());
    }

    synchronized int size() {
        return waiting.size();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    synchronized List<JobId> unfinished() {
        return List.copyOf(held.keySet());
    }
}
