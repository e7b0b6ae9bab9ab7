package io.itinerant.web;

import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Caps how many requests of one kind are under way, so that they cannot take all threads or all memory. */
final class Slots {
    interface Slot extends AutoCloseable {
        @Override
        void close();
    }

    private final Semaphore free;
    private final Duration patience;
    private final String refusal;

    Slots(int most, Duration patience, String what) {
        this.free = new Semaphore(most, true);
        this.patience = patience;
        this.refusal = "This instance is at its limit of " + most + " " + what + ".";
    }

    Slot take() throws InterruptedException {
        if (!free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
            throw new Problem(HttpStatus.SERVICE_UNAVAILABLE, refusal);
        }
        return free::release;
    }

    /** Holds a slot while the handler runs. */
    Handler around(Handler handler) {
        return call -> {
            Slot slot = take();
            try (slot) {
                handler.handle(call);
            }
        };
    }
}
