package io.itinerant.stream.planner;

import io.itinerant.stream.metrics.PlannerMeters;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.TaskId;
import org.slf4j.LoggerFactory;

/** What the planner tasks of one process are busy with, and whether they issue jobs. Thread-safe. */
public final class PlannerControl {
    /** Whether jobs are issued. */
    public enum Mode {
        NORMAL,
        /** No job is issued. */
        PAUSED,
        /** No more events are on their way, so grace periods and debouncing are skipped. */
        DRAINING
    }

    private final Set<TaskId> busy = ConcurrentHashMap.newKeySet();
    private final AtomicLong jobsIssued = new AtomicLong();
    private final PlannerMeters meters;
    private volatile Mode mode = Mode.NORMAL;

    private volatile Consumer<InputWarning> listener =
            warning -> LoggerFactory.getLogger(InputWarning.class).warn("{}", warning.text());

    public PlannerControl(MeterRegistry registry) {
        meters = new PlannerMeters(registry);
    }

    PlannerMeters meters() {
        return meters;
    }

    /** Takes the warnings in the log's stead. It is called inside a transaction, and must not wait. */
    public void onWarning(Consumer<InputWarning> listener) {
        this.listener = listener;
    }

    void warn(InputWarning warning) {
        listener.accept(warning);
    }

    public void mode(Mode mode) {
        this.mode = mode;
    }

    Mode mode() {
        return mode;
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
