package io.itinerant.stream.planner;

import io.itinerant.stream.metrics.PlannerMeters;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.TaskId;
import org.slf4j.LoggerFactory;

/** What the planner tasks of one process are busy with, and how fast they are to go. Thread-safe. */
public final class Activity {
    /** Whether jobs are issued. */
    public enum Pace {
        NORMAL,
        /** No job is issued. */
        HELD,
        /** No more events are on their way, so no grace period or lull is waited for. */
        HURRIED
    }

    private final Set<TaskId> busy = ConcurrentHashMap.newKeySet();
    private final AtomicLong jobsIssued = new AtomicLong();
    private volatile Pace pace = Pace.NORMAL;

    private volatile Consumer<Notice> listener =
            notice -> LoggerFactory.getLogger(Notice.class).warn("{}", notice.text());

    private volatile PlannerMeters meters = new PlannerMeters(new CompositeMeterRegistry());

    /** To be called before any task starts. Until then nothing is measured. */
    public void measureWith(MeterRegistry registry) {
        meters = new PlannerMeters(registry);
    }

    PlannerMeters meters() {
        return meters;
    }

    /** Takes the notices in the log's stead. It is called inside a transaction, and must not wait. */
    public void onNotice(Consumer<Notice> listener) {
        this.listener = listener;
    }

    void tell(Notice notice) {
        listener.accept(notice);
    }

    public void pace(Pace pace) {
        this.pace = pace;
    }

    Pace pace() {
        return pace;
    }

    public boolean isIdle() {
        return busy.isEmpty();
    }

    /** Since this process started, not counting jobs issued again. */
    public long jobsIssued() {
        return jobsIssued.get();
    }

    void countJob() {
        jobsIssued.incrementAndGet();
    }

    void report(TaskId task, boolean isBusy) {
        if (isBusy) {
            busy.add(task);
        } else {
            busy.remove(task);
        }
    }
}
