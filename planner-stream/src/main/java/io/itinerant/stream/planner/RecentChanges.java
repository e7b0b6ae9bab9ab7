package io.itinerant.stream.planner;

import io.itinerant.core.impact.GraphChange;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A region's graph version, and the latest changes, against which results are checked. It lives in memory only. */
final class RecentChanges {
    private static final int MAX_CHANGES = 50_000;

    private final Deque<GraphChange> changes = new ArrayDeque<>();
    private long version;

    long version() {
        return version;
    }

    void resumeAt(long storedVersion) {
        version = Math.max(version, storedVersion);
    }

    void add(GraphChange change) {
        version++;
        changes.addLast(change);
        if (changes.size() > MAX_CHANGES) {
            changes.removeFirst();
        }
    }

    void forget() {
        changes.clear();
    }

    /** The changes after a version, oldest first; null if the log does not reach back that far. */
    @Nullable
    List<GraphChange> since(long seenVersion) {
        if (version - seenVersion > changes.size()) {
            return null;
        }
        List<GraphChange> unseen = new ArrayList<>();
        Iterator<GraphChange> newestFirst = changes.descendingIterator();
        for (long left = version - seenVersion; left > 0; left--) {
            unseen.add(newestFirst.next());
        }
        Collections.reverse(unseen);
        return unseen;
    }
}
