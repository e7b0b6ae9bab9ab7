package io.itinerant.web;

import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Caps how many requests of one kind are under way, so that they cannot take all threads or all memory. */
final class ConcurrencyLimit {
    interface Permit extends AutoCloseable {
        @Override
        void close();
    }

    private final Semaphore free;
    private final Duration maxWait;
    private final String refusal;

    ConcurrencyLimit(int max, Duration maxWait, String what) {
        this.free = new Semaphore(max, true);
        this.maxWait = maxWait;
        this.refusal = "This instance is at its limit of " + max + " " + what + ".";
    }

    Permit take() throws InterruptedException {
        if (!free.tryAcquire(maxWait.toMillis(), TimeUnit.MILLISECONDS)) {
            throw new HttpProblem(HttpStatus.SERVICE_UNAVAILABLE, refusal);
        }
        return free::release;
    }

    /** Holds a permit while the handler runs. */
    Handler around(Handler handler) {
        return call -> {
            Permit permit = take();
            try (permit) {
                handler.handle(call);
            }
        };
    }
}
