package io.itinerant.stream.worker;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs work on threads that can be left behind. Work that overruns is interrupted, which gives its thread back. Java
 * has no safe way to end a thread that ignores this, so such a thread is reported.
 *
 * @param onStuck runs for work that still runs {@code limit} after it was interrupted
 */
record Watchdog(ExecutorService threads, Duration limit, Runnable onStuck) {
    <T> T call(Callable<T> work) throws InterruptedException, ExecutionException, TimeoutException {
        AtomicBoolean running = new AtomicBoolean();
        Future<T> attempt = threads.submit(() -> {
            running.set(true);
            try {
                return work.call();
            } finally {
                running.set(false);
            }
        });
        try {
            return attempt.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        if (running.get() && !threads.isShutdown()) {
                            onStuck.run();
                        }
                    });
            throw e;
        } finally {
            attempt.cancel(true);
        }
    }

    void close() {
        threads.shutdownNow();
    }
}
