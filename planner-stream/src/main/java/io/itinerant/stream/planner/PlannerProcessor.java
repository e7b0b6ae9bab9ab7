package io.itinerant.stream.planner;

import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.message.Messages;
import io.itinerant.stream.store.StoreTables;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a {@link PlannerTask} its messages and its alarms.
 *
 * <p>A task writes nothing until it has read a record. Kafka fences a process that has lost its tasks, say in a long
 * pause, only through the offsets that a transaction commits, and Streams has none for a task that has read nothing.
 * Such a process could otherwise commit what its alarms wrote, over the state of the task's new owner.
 */
final class PlannerProcessor implements Processor<String, byte[], String, byte[]> {
    private static final Duration NUDGE_EVERY = Duration.ofSeconds(2);

    private final PlannerTopology settings;
    private final Function<Itinerary, byte[]> itineraries;
    private final Function<RejectionRecord, byte[]> rejections;
    private @Nullable ProcessorContext<String, byte[]> context;
    private @Nullable PlannerTask planner;
    private @Nullable Cancellable punctuation;
    private long punctuationAt;

    PlannerProcessor(
            PlannerTopology settings,
            Function<Itinerary, byte[]> itineraries,
            Function<RejectionRecord, byte[]> rejections) {
        this.settings = settings;
        this.itineraries = itineraries;
        this.rejections = rejections;
    }

    /** Streams calls this again after an aborted transaction, so memory never outlives the state that it mirrors. */
    @Override
    public void init(ProcessorContext<String, byte[]> context) {
        this.context = context;
        settings.control().report(context.taskId(), true);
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
        if (planner == null) {
            planner = restore(Objects.requireNonNull(context));
        }
        planner.take(Messages.decodeInbound(record.value()));
        schedulePunctuation();
    }

    private PlannerTask restore(ProcessorContext<String, byte[]> task) {
        PlannerTask restored = new PlannerTask(
                new StoreTables(
                        task.getStateStore(StoreTables.GRAPH_STORE), task.getStateStore(StoreTables.TRIPS_STORE)),
                new Outputs(task, settings, itineraries, rejections),
                new Clocks(settings.tripClock(), task::currentSystemTimeMs),
                settings.dispatch(),
                settings.control());
        settings.control().meters().holds(task.taskId(), restored.load());
        return restored;
    }

    private void punctuate(long now) {
        punctuationAt = Long.MAX_VALUE;
        Objects.requireNonNull(planner).tick();
        settings.control().meters().holds(Objects.requireNonNull(context).taskId(), planner.load());
        schedulePunctuation();
    }

    /** Each punctuation costs a transaction, so there is one alarm, set for when something is next due. */
    private void schedulePunctuation() {
        ProcessorContext<String, byte[]> task = Objects.requireNonNull(context);
        PlannerTask state = Objects.requireNonNull(planner);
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
