package io.itinerant.stream.planner;

import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Reasons;
import io.itinerant.stream.store.Table;
import io.itinerant.stream.store.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The trips with work to do. The work is stored; where each trip stands in line is not, so after a restart all of it
 * is due at once. A trip with work is in exactly one line: waiting, ready, or in flight.
 */
final class Backlog {
    /** A trip's work, and its timing in real epoch milliseconds. */
    private static final class Entry {
        Work work;
        long pendingSince;
        long calmAt;
        int timeouts;
        int detour;

        Entry(Work work) {
            this.work = work;
        }
    }

    private static final int MOST_DOUBLINGS = 3;

    private final Table<Work> table;
    private final Clocks clocks;
    private final Pacing pacing;
    private final Map<Key, Entry> entries = new HashMap<>();
    private final Deadlines<Key> waiting = new Deadlines<>();
    private final Lane awaited = new Lane();
    private final Lane background = new Lane();
    private final Map<String, Integer> jobsByRegion = new HashMap<>();

    /** Trips that are ready, by rank, and jobs in flight, by when they time out. */
    private static final class Lane {
        final Deadlines<Key> ready = new Deadlines<>();
        final Deadlines<Key> flying = new Deadlines<>();
    }

    Backlog(Table<Work> table, Clocks clocks, Pacing pacing) {
        this.table = table;
        this.clocks = clocks;
        this.pacing = pacing;
    }

    void restore() {
        table.forEach((key, work) -> {
            entries.put(key, new Entry(work));
            if (work.flight() != null) {
                jobsByRegion.merge(key.region(), 1, Integer::sum);
                laneOf(work.inFlight()).flying.set(key, 0);
            } else if (!work.pending().isEmpty()) {
                waiting.set(key, 0);
            }
        });
    }

    @Nullable
    Work workOf(Key key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.work;
    }

    boolean isIdle() {
        return waiting.size() + awaited.ready.size() + background.ready.size() == 0 && jobsByRegion.isEmpty();
    }

    int jobsWaiting() {
        return waiting.size() + awaited.ready.size() + background.ready.size();
    }

    int jobsInFlight() {
        return awaited.flying.size() + background.flying.size();
    }

    boolean hasJobsIn(String region) {
        return jobsByRegion.containsKey(region);
    }

    /** Whether an earlier change of the same place or link has already called for the trip's next job. */
    boolean isPendingFor(Key key, GraphChange change) {
        Work work = workOf(key);
        if (work == null
                || change.after() == null
                || (change.type() != Event.Type.PLACE && change.type() != Event.Type.LINK)) {
            return false;
        }
        Cause.Type type = change.type() == Event.Type.PLACE ? Cause.Type.PLACE : Cause.Type.LINK;
        return work.pending().all().stream()
                .anyMatch(reason ->
                        reason.cause().type() == type && reason.cause().id().equals(change.id()));
    }

    /** Calls for a job. */
    void mark(TripRequest trip, Cause cause, long graphVersion) {
        Key key = Key.of(trip);
        Entry entry = entries.computeIfAbsent(key, unused -> new Entry(Work.none(trip.startAt())));
        Work work = entry.work;
        boolean wasIdle = work.isIdle();
        if (work.pending().isEmpty()) {
            entry.pendingSince = clocks.realMillis();
        }
        Reasons pending = work.pending().with(cause, graphVersion);
        if (!pending.equals(work.pending())) {
            store(key, entry, work.withPending(pending));
        }
        if (wasIdle
                || (work.flight() == null
                        && pending.awaited()
                        && !work.pending().awaited())) {
            background.ready.clear(key);
            waiting.set(key, clocks.realMillis());
        } else {
            touch(key);
        }
    }

    /** A trip that is hit again before it has been dealt with waits for the hits to stop, so that they share a job. */
    void touch(Key key) {
        Entry entry = entryOf(key);
        entry.calmAt = clocks.realMillis() + pacing.lull().toMillis();
        if (waiting.has(key) && !entry.work.pending().awaited()) {
            waiting.set(key, dueAt(entry));
        }
    }

    private long dueAt(Entry entry) {
        return entry.work.pending().awaited()
                ? 0
                : Math.min(entry.calmAt, entry.pendingSince + pacing.patience().toMillis());
    }

    /** How long the trip's next job has been called for. */
    long pendingMillis(Key key) {
        return clocks.realMillis() - entryOf(key).pendingSince;
    }

    void postpone(Key key, long until) {
        waiting.set(key, until);
    }

    /** Lines up the trips that are due: those that a traveller waits for in turn, the rest by their start. */
    void lineUp(long dueBy) {
        while (waiting.size() > 0 && waiting.first() <= dueBy) {
            Key key = waiting.takeFirst();
            Entry entry = entryOf(key);
            Reasons pending = entry.work.pending();
            laneOf(pending)
                    .ready
                    .set(
                            key,
                            pending.awaited()
                                    ? entry.pendingSince
                                    : entry.work.startAt().toEpochMilli());
        }
    }

    /** Takes the next trip out of line, if its lane has room. The caller issues its job or postpones it. */
    @Nullable
    Key takeReady() {
        return canIssue(awaited)
                ? awaited.ready.takeFirst()
                : canIssue(background) ? background.ready.takeFirst() : null;
    }

    private boolean canIssue(Lane lane) {
        return lane.ready.size() > 0 && lane.flying.size() < pacing.jobsInFlight();
    }

    long nextDueAt(boolean hurried) {
        if (canIssue(awaited) || canIssue(background) || (hurried && waiting.size() > 0)) {
            return 0;
        }
        return Math.min(waiting.first(), Math.min(awaited.flying.first(), background.flying.first()));
    }

    void issued(Key key, long jobNumber) {
        Entry entry = entryOf(key);
        store(key, entry, entry.work.issued(jobNumber));
        jobsByRegion.merge(key.region(), 1, Integer::sum);
        entry.timeouts = 0;
        entry.detour = 0;
        awaitAnswer(key);
    }

    /** Starts the timeout of the trip's job, which is longer each time. */
    void awaitAnswer(Key key) {
        int doublings = Math.min(entryOf(key).timeouts++, MOST_DOUBLINGS);
        timeOutAt(key, clocks.realMillis() + (pacing.jobTimeout().toMillis() << doublings));
    }

    void timeOutAt(Key key, long at) {
        laneOf(entryOf(key).work.inFlight()).flying.set(key, at);
    }

    int detourOf(Key key) {
        return entryOf(key).detour;
    }

    /** Has the trip's job issued again at once, to the next partition. */
    void passOn(Key key) {
        entryOf(key).detour++;
        entryOf(key).timeouts = 0;
        timeOutAt(key, 0);
    }

    /** False for a job from before a restart, whose timeout is at once and says nothing about the job. */
    boolean hasBeenAwaited(Key key) {
        return entryOf(key).timeouts > 0;
    }

    List<Key> takeOverdue() {
        List<Key> overdue = new ArrayList<>();
        awaited.flying.sweep(clocks.realMillis(), overdue::add);
        background.flying.sweep(clocks.realMillis(), overdue::add);
        return overdue;
    }

    void update(Key key, Work.Flight flight) {
        Entry entry = entryOf(key);
        store(key, entry, entry.work.withFlight(flight));
    }

    /** The trip's job is over, one way or another, and {@code rest} is left to do. */
    void landed(Key key, Work rest) {
        Entry entry = entryOf(key);
        if (rest.isIdle() && rest.owed().isEmpty()) {
            remove(key);
            return;
        }
        leaveLines(key, entry);
        store(key, entry, rest);
        if (!rest.isIdle()) {
            waiting.set(key, dueAt(entry));
        }
    }

    void remove(Key key) {
        Entry entry = entries.remove(key);
        if (entry != null) {
            leaveLines(key, entry);
            table.delete(key);
        }
    }

    private void leaveLines(Key key, Entry entry) {
        List.of(waiting, awaited.ready, awaited.flying, background.ready, background.flying)
                .forEach(line -> line.clear(key));
        if (entry.work.flight() != null) {
            jobsByRegion.computeIfPresent(key.region(), (region, jobs) -> jobs == 1 ? null : jobs - 1);
        }
    }

    private void store(Key key, Entry entry, Work work) {
        entry.work = work;
        table.put(key, work);
    }

    private Lane laneOf(Reasons reasons) {
        return reasons.awaited() ? awaited : background;
    }

    private Entry entryOf(Key key) {
        return Objects.requireNonNull(entries.get(key));
    }
}
