package io.itinerant.web.view;

import io.itinerant.stream.wire.Keys;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Wakes the threads that wait for a trip's next revision. Thread-safe. */
public final class RevisionNotifier {
    private final Map<String, List<Subscription>> byTrip = new ConcurrentHashMap<>();
    private volatile boolean ended;

    RevisionNotifier() {}

    /** Remembers a revision that comes between two waits. */
    public final class Subscription implements AutoCloseable {
        private final Semaphore news = new Semaphore(0);
        private final String key;

        private Subscription(String key) {
            this.key = key;
        }

        /** False if the time ran out. */
        public boolean await(Duration timeout) throws InterruptedException {
            boolean woken = ended || news.tryAcquire(timeout.toNanos(), TimeUnit.NANOSECONDS);
            news.drainPermits();
            return woken;
        }

        /** Whether the service is stopping. */
        public boolean hasEnded() {
            return ended;
        }

        @Override
        public void close() {
            byTrip.computeIfPresent(key, (trip, all) -> {
                List<Subscription> others = all.stream()
                        .filter(subscription -> !subscription.equals(this))
                        .toList();
                return others.isEmpty() ? null : others;
            });
        }
    }

    public Subscription open(String region, String tripId) {
        Subscription subscription = new Subscription(Keys.of(region, tripId));
        byTrip.merge(
                subscription.key,
                List.of(subscription),
                (held, added) -> Stream.concat(held.stream(), added.stream()).toList());
        return subscription;
    }

    void wake(String key) {
        byTrip.getOrDefault(key, List.of()).forEach(subscription -> subscription.news.release());
    }

    void end() {
        ended = true;
        byTrip.keySet().forEach(this::wake);
    }
}
