package io.itinerant.stream.worker;

import io.itinerant.stream.message.InboxMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Sends a worker's reports, in order, and batches those that are not urgent. Results that trickle in cost
 * the planner and the broker a transaction for every one or two, which is about as dear as solving them. Thread-safe.
 */
final class ReportBatcher {
    private final Consumer<InboxMessage> destination;
    private final Duration maxHold;
    private final List<InboxMessage> held = new ArrayList<>();

    ReportBatcher(Consumer<InboxMessage> destination, Duration maxHold) {
        this.destination = destination;
        this.maxHold = maxHold;
    }

    /** Takes the held reports along. */
    synchronized void send(InboxMessage report) {
        held.add(report);
        flush();
    }

    synchronized void sendSoon(InboxMessage report) {
        if (held.isEmpty()) {
            CompletableFuture.delayedExecutor(maxHold.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(this::flush);
        }
        held.add(report);
    }

    synchronized void flush() {
        List<InboxMessage> due = List.copyOf(held);
        held.clear();
        due.forEach(destination);
    }
}
