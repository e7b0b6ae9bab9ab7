package io.itinerant.stream.planner;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/** At most one deadline for each key, in epoch milliseconds. */
final class Deadlines<K> {
    private static final int MAX_PER_SWEEP = 1_000;

    private record Deadline<K>(long at, long order, K key) {}

    private final NavigableSet<Deadline<K>> byTime =
            new TreeSet<>(Comparator.<Deadline<K>>comparingLong(Deadline::at).thenComparingLong(Deadline::order));
    private final Map<K, Deadline<K>> byKey = new HashMap<>();
    private long order;

    void set(K key, long at) {
        clear(key);
        Deadline<K> deadline = new Deadline<>(at, order++, key);
        byKey.put(key, deadline);
        byTime.add(deadline);
    }

    void clear(K key) {
        Deadline<K> old = byKey.remove(key);
        if (old != null) {
            byTime.remove(old);
        }
    }

    boolean has(K key) {
        return byKey.containsKey(key);
    }

    int size() {
        return byKey.size();
    }

    /** {@code Long.MAX_VALUE} if there is none. */
    long first() {
        return byTime.isEmpty() ? Long.MAX_VALUE : byTime.first().at();
    }

    /** Takes the key with the first deadline out. */
    K takeFirst() {
        K key = byTime.first().key();
        clear(key);
        return key;
    }

    /** Takes a bounded number of the keys that are due out, and says whether that was all of them. */
    boolean sweep(long now, Consumer<K> action) {
        for (int left = Math.min(MAX_PER_SWEEP, size()); left > 0 && isDue(now); left--) {
            action.accept(takeFirst());
        }
        return !isDue(now);
    }

    private boolean isDue(long now) {
        return !byTime.isEmpty() && first() <= now;
    }
}
