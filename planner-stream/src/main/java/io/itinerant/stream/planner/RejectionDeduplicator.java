package io.itinerant.stream.planner;

import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.store.StoreKey;
import java.time.Duration;

/** Publishes each rejection once, however often the intake delivers it. */
final class RejectionDeduplicator {
    private static final long REMEMBER_MILLIS = Duration.ofDays(1).toMillis();

    private final TaskContext task;
    private final Deadlines<StoreKey> expiries = new Deadlines<>();

    RejectionDeduplicator(TaskContext task) {
        this.task = task;
        task.tables().rejections.forEach((key, at) -> expiries.set(key, at + REMEMBER_MILLIS));
    }

    void take(InboxMessage.Rejected rejected) {
        StoreKey key = new StoreKey("", rejected.routingKey());
        if (!expiries.has(key)) {
            task.outputs().rejection(rejected.rejection());
            task.tables().rejections.put(key, task.realMillis());
            expiries.set(key, task.realMillis() + REMEMBER_MILLIS);
        }
    }

    /** Says whether all that was due has been done. */
    boolean sweep() {
        return expiries.sweep(task.realMillis(), task.tables().rejections::delete);
    }
}
