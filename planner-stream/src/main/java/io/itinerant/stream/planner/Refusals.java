package io.itinerant.stream.planner;

import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Table;
import java.time.Duration;

/** Publishes each rejection once, however often the intake delivers it. */
final class Refusals {
    private static final long REMEMBER_MILLIS = Duration.ofDays(1).toMillis();

    private final Table<Long> published;
    private final Outputs outputs;
    private final Clocks clocks;
    private final Deadlines<Key> expiries = new Deadlines<>();

    Refusals(Table<Long> published, Outputs outputs, Clocks clocks) {
        this.published = published;
        this.outputs = outputs;
        this.clocks = clocks;
    }

    void restore() {
        published.forEach((key, at) -> expiries.set(key, at + REMEMBER_MILLIS));
    }

    void take(Inbound.Refused refused) {
        Key key = new Key("", refused.routingKey());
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
