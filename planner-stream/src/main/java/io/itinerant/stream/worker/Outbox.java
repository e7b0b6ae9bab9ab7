package io.itinerant.stream.worker;

import io.itinerant.stream.message.Inbound;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Sends a worker's reports, in order, and lets those that are in no hurry go together. Results that trickle in cost
 * the planner and the broker a transaction for every one or two, which is about as dear as solving them. Thread-safe.
 */
final class Outbox {
    private final Consumer<Inbound> destination;
    private final Duration longestHold;
    private final List<Inbound> held = new ArrayList<>();

    Outbox(Consumer<Inbound> destination, Duration longestHold) {
        this.destination = destination;
        this.longestHold = longestHold;
    }

    /** Takes the held reports along. */
    synchronized void send(Inbound report) {
        held.add(report);
        flush();
    }

    synchronized void sendSoon(Inbound report) {
        if (held.isEmpty()) {
            CompletableFuture.delayedExecutor(longestHold.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(this::flush);
        }
        held.add(report);
    }

    synchronized void flush() {
        List<Inbound> due = List.copyOf(held);
        held.clear();
        due.forEach(destination);
    }
}
