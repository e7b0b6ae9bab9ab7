package io.itinerant.stream.planner;

import io.itinerant.core.model.Event;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.store.StoreKey;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a removal in force once its key is forgotten and its tombstone may be gone, should the input be read again.
 *
 * <p>A partition is read in order, and each record leaves an entry for its key. So a record that has no entry, and lies
 * before one that has been read, has been removed since. One mark for each region and partition stands for them all.
 */
record ReadMarks(TaskContext task) {
    /** How long a removed place, link or closure keeps its entry. A younger record is not judged by the marks. */
    static final Duration MEMORY = Duration.ofDays(7);

    /** Whether the record is news, given the position of what is held for its key. */
    boolean admit(Event event, SourcePosition source, @Nullable SourcePosition held) {
        if (held == null) {
            return source.timestamp() > task.realMillis() - MEMORY.toMillis()
                    || isBeyond(source, task.tables().readMarks.get(keyOf(event.type(), event.region(), source)));
        }
        boolean wins = source.supersedes(held);
        if (source.partition() != held.partition()) {
            // Compaction never takes the loser, since the winner is in another log.
            mark(event.type(), event.region(), wins ? held : source);
        }
        return wins;
    }

    /** To be called when no entry will hold the position any more. */
    void mark(Event.Type type, String region, SourcePosition source) {
        StoreKey key = keyOf(type, region, source);
        SourcePosition mark = task.tables().readMarks.get(key);
        if (isBeyond(source, mark)) {
            task.tables().readMarks.put(key, source.after(mark));
        }
    }

    private static boolean isBeyond(SourcePosition source, @Nullable SourcePosition mark) {
        return mark == null || source.supersedes(mark);
    }

    private static StoreKey keyOf(Event.Type type, String region, SourcePosition source) {
        return new StoreKey(region, type + "/" + source.partition());
    }
}
