package io.itinerant.stream.planner;

import io.itinerant.stream.store.StoreTables;
import io.itinerant.stream.store.UnreadableStateException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Feeds a {@link PlannerTask} its messages and its ticks.
 *
 * <p>A task writes nothing until it has read a record. Kafka fences a process that has lost its tasks, say in a long
 * pause, only through the offsets that a transaction commits, and Streams has none for a task that has read nothing.
 * Such a process could otherwise commit what its ticks wrote, over the state of the task's new owner.
 */
final class PlannerProcessor implements Processor<String, byte[], String, Object> {
    private static final Logger LOG = LoggerFactory.getLogger(PlannerProcessor.class);
    private static final Duration NUDGE_EVERY = Duration.ofSeconds(2);

    private final PlannerTopology settings;
    private @Nullable ProcessorContext<String, Object> context;
    private @Nullable StoreTables tables;
    private @Nullable PlannerTask planner;
    private @Nullable Cancellable punctuation;
    private long punctuationAt;

    PlannerProcessor(PlannerTopology settings) {
        this.settings = settings;
    }

    /** Streams calls this again after an aborted transaction, so memory never outlives the state that it mirrors. */
    @Override
    public void init(ProcessorContext<String, Object> context) {
        this.context = context;
        settings.control().report(context.taskId(), true);
        tables = new StoreTables(
                context.getStateStore(StoreTables.GRAPH_STORE), context.getStateStore(StoreTables.TRIPS_STORE));
        planner = null;
        int partition = context.taskId().partition();
        settings.nudge().accept(partition);
        punctuation = context.schedule(
                NUDGE_EVERY,
                PunctuationType.WALL_CLOCK_TIME,
                now -> settings.nudge().accept(partition));
        punctuationAt = Long.MAX_VALUE;
    }

    @Override
    public void process(Record<String, byte[]> record) {
        ProcessorContext<String, Object> reading = Objects.requireNonNull(context);
        long offset = reading.recordMetadata().orElseThrow().offset();
        long late = reading.currentSystemTimeMs() - record.timestamp();
        run(task -> task.receive(record.key(), offset, record.value(), late));
    }

    /**
     * A region whose state only a newer release can read is suspended, and the task starts again without it. A step
     * meets such a record before it writes anything that must not be written twice, so it can be taken again.
     */
    private PlannerTask run(Consumer<PlannerTask> step) {
        ProcessorContext<String, Object> task = Objects.requireNonNull(context);
        StoreTables state = Objects.requireNonNull(tables);
        try {
            if (planner == null) {
                planner = new PlannerTask(settings, task, state);
                settings.control().meters().holds(task.taskId(), planner.load());
            }
            step.accept(planner);
            schedulePunctuation(task, planner);
            return planner;
        } catch (UnreadableStateException e) {
            if (!state.suspend(e.region())) {
                throw e;
            }
            LOG.error("A region is suspended, and its events are kept for a newer planner. {}", e.getMessage());
            planner = null;
            return run(step);
        }
    }

    private void punctuate(long now) {
        long late = now - punctuationAt;
        punctuationAt = Long.MAX_VALUE;
        PlannerTask ticked = run(task -> task.tick(late));
        settings.control().meters().holds(Objects.requireNonNull(context).taskId(), ticked.load());
    }

    /** Each punctuation costs a transaction, so there is only one, scheduled for when something is next due. */
    private void schedulePunctuation(ProcessorContext<String, Object> task, PlannerTask state) {
        settings.control().report(task.taskId(), state.isBusy());
        long now = task.currentSystemTimeMs();
        long due = Math.max(state.nextTickAt(), now + 1);
        if (due < punctuationAt) {
            Objects.requireNonNull(punctuation).cancel();
            punctuation = task.schedule(Duration.ofMillis(due - now), PunctuationType.WALL_CLOCK_TIME, this::punctuate);
            punctuationAt = due;
        }
    }

    @Override
    public void close() {
        if (context != null && punctuation != null) {
            punctuation.cancel();
            settings.control().report(context.taskId(), false);
            settings.control().meters().closed(context.taskId());
        }
    }
}
