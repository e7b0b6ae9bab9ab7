package io.itinerant.core.internal.colony;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** The threads that all searches share. A search runs on its caller's thread, and borrows the idle ones. */
public final class SolverThreads implements AutoCloseable {
    private final int threads;
    private final AtomicInteger busy = new AtomicInteger();
    private final ExecutorService helpers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "itinerant-solver");
        thread.setDaemon(true);
        return thread;
    });

    public SolverThreads(int threads) {
        this.threads = threads;
    }

    /** Runs a planning on this thread, which counts as busy meanwhile. */
    public <T> T occupy(Supplier<T> planning) {
        busy.incrementAndGet();
        try {
            return planning.get();
        } finally {
            busy.decrementAndGet();
        }
    }

    /** Runs the task once for each index, in any order, and returns when all are done. */
    void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                task.accept(i);
            }
        };
        List<CompletableFuture<Void>> borrowed = new ArrayList<>();
        try {
            while (borrowed.size() < count - 1 && busy.getAndUpdate(n -> n < threads ? n + 1 : n) < threads) {
                try {
                    borrowed.add(CompletableFuture.runAsync(share, helpers));
                } catch (RejectedExecutionException closedMeanwhile) {
                    busy.decrementAndGet();
                    break;
                }
            }
            share.run();
            borrowed.forEach(CompletableFuture::join);
        } finally {
            busy.addAndGet(-borrowed.size());
        }
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
