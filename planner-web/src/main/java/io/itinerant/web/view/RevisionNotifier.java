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
    private final Map<String, List<Watch>> byTrip = new ConcurrentHashMap<>();
    private volatile boolean ended;

    RevisionNotifier() {}

    /** Remembers a revision that comes between two waits. */
    public final class Watch implements AutoCloseable {
        private final Semaphore news = new Semaphore(0);
        private final String key;

        private Watch(String key) {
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
                List<Watch> others =
                        all.stream().filter(watch -> !watch.equals(this)).toList();
                return others.isEmpty() ? null : others;
            });
        }
    }

    public Watch open(String region, String tripId) {
        Watch watch = new Watch(Keys.of(region, tripId));
        byTrip.merge(
                watch.key,
                List.of(watch),
                (held, added) -> Stream.concat(held.stream(), added.stream()).toList());
        return watch;
    }

    void wake(String key) {
        byTrip.getOrDefault(key, List.of()).forEach(watch -> watch.news.release());
    }

    void end() {
        ended = true;
        byTrip.keySet().forEach(this::wake);
    }
}
