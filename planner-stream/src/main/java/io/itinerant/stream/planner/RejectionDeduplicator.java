package io.itinerant.stream.planner;

import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTable;
import java.time.Duration;

/** Publishes each rejection once, however often the intake delivers it. */
final class RejectionDeduplicator {
    private static final long REMEMBER_MILLIS = Duration.ofDays(1).toMillis();

    private final StoreTable<Long> published;
    private final Outputs outputs;
    private final Clocks clocks;
    private final Deadlines<StoreKey> expiries = new Deadlines<>();

    RejectionDeduplicator(StoreTable<Long> published, Outputs outputs, Clocks clocks) {
        this.published = published;
        this.outputs = outputs;
        this.clocks = clocks;
    }

    void restore() {
        published.forEach((key, at) -> expiries.set(key, at + REMEMBER_MILLIS));
    }

    void take(InboxMessage.Rejected refused) {
        StoreKey key = new StoreKey("", refused.routingKey());
        if (!expiries.has(key)) {
            outputs.rejection(refused.rejection());
            published.put(key, clocks.realMillis());
            expiries.set(key, clocks.realMillis() + REMEMBER_MILLIS);
        }
    }

    /** Says whether all that was due has been done. */
    boolean sweep() {
        return expiries.sweep(clocks.realMillis(), published::delete);
    }
}
