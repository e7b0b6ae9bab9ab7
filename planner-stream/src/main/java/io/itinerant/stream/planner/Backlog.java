package io.itinerant.stream.planner;

import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.state.PendingCauses;
import io.itinerant.stream.state.TripWork;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The trips with work to do. The work is stored; the queues are not, so after a restart all that
 * waits is due at once. A trip with work is in exactly one queue: waiting, ready, or in flight.
 */
final class Backlog {
    /** A trip's work, and its timing in real epoch milliseconds. */
    private static final class Entry {
        TripWork work;
        long pendingSince;
        long debouncedAt;
        int timeouts;
        int partitionShift;

        Entry(TripWork work) {
            this.work = work;
        }
    }

    private final StoreTable<TripWork> table;
    private final LongSupplier realMillis;
    private final Map<StoreKey, Entry> entries = new HashMap<>();
    private final Deadlines<StoreKey> waiting = new Deadlines<>();
    private final Lane interactive = new Lane();
    private final Lane background = new Lane();
    private final Map<String, Integer> jobsByRegion = new HashMap<>();
    private long laggingUntil;

    /** Trips that are ready, by rank, and jobs in flight, by when they time out. */
    private static final class Lane {
        final Deadlines<StoreKey> ready = new Deadlines<>();
        final Deadlines<StoreKey> inFlight = new Deadlines<>();
    }

    Backlog(StoreTable<TripWork> table, LongSupplier realMillis) {
        this.table = table;
        this.realMillis = realMillis;
        table.forEach((key, work) -> {
            entries.put(key, new Entry(work));
            if (work.flight() != null) {
                jobsByRegion.merge(key.region(), 1, Integer::sum);
                timeOutAt(key, realMillis.getAsLong() + DispatchLimits.jobTimeoutMillis(0));
            } else if (!work.pending().isEmpty()) {
                waiting.set(key, 0);
            }
        });
    }

    @Nullable
    TripWork workOf(StoreKey key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.work;
    }

    /** Of a trip that is known to have some. */
    TripWork requireWork(StoreKey key) {
        return entryOf(key).work;
    }

    boolean isIdle() {
        return jobsWaiting() == 0 && jobsByRegion.isEmpty();
    }

    int jobsWaiting() {
        return waiting.size() + interactive.ready.size() + background.ready.size();
    }

    int jobsInFlight() {
        return interactive.inFlight.size() + background.inFlight.size();
    }

    boolean hasJobsIn(String region) {
        return jobsByRegion.containsKey(region);
    }

    /** Whether an earlier change of the same place or link has already called for the trip's next job. */
    boolean isPendingFor(StoreKey key, GraphChange change) {
        if (change.after() instanceof Place) {
            return isPendingFor(key, Cause.Type.PLACE, change.id());
        }
        return change.after() instanceof Link && isPendingFor(key, Cause.Type.LINK, change.id());
    }

    boolean isPendingFor(StoreKey key, Cause.Type type, String id) {
        TripWork work = workOf(key);
        return work != null
                && work.pending().all().stream()
                        .anyMatch(pending -> pending.cause().type() == type
                                && pending.cause().id().equals(id));
    }

    /** Calls for a job. */
    void mark(TripRequest trip, Cause cause, long graphVersion) {
        StoreKey key = StoreKey.of(trip);
        Entry entry = entries.computeIfAbsent(key, unused -> new Entry(TripWork.none(trip.startAt())));
        TripWork work = entry.work;
        boolean wasIdle = work.isIdle();
        if (work.pending().isEmpty()) {
            entry.pendingSince = realMillis.getAsLong();
        }
        PendingCauses pending = work.pending().with(cause, graphVersion);
        if (!pending.equals(work.pending())) {
            store(key, entry, work.withPending(pending));
        }
        if (wasIdle
                || (work.flight() == null
                        && pending.interactive()
                        && !work.pending().interactive())) {
            background.ready.clear(key);
            waiting.set(key, realMillis.getAsLong());
        } else {
            touch(key);
        }
    }

    /** Debounces a trip that gets another cause before its job is issued, so that the causes share the job. */
    void touch(StoreKey key) {
        Entry entry = entryOf(key);
        entry.debouncedAt = realMillis.getAsLong() + DispatchLimits.DEBOUNCE_MILLIS;
        if (waiting.has(key) && !entry.work.pending().interactive()) {
            waiting.set(key, dueAt(entry));
        }
    }

    private long dueAt(Entry entry) {
        return entry.work.pending().interactive()
                ? 0
                : Math.min(entry.debouncedAt, entry.pendingSince + DispatchLimits.MAX_DEBOUNCE_MILLIS);
    }

    /** How long the trip's next job has been called for. */
    long pendingMillis(StoreKey key) {
        return realMillis.getAsLong() - entryOf(key).pendingSince;
    }

    void postpone(StoreKey key, long until) {
        waiting.set(key, until);
    }

    /** Queues the trips that are due: the interactive ones in order of arrival, the rest by their start. */
    void enqueueDue(long dueBy) {
        while (waiting.size() > 0 && waiting.first() <= dueBy) {
            StoreKey key = waiting.takeFirst();
            Entry entry = entryOf(key);
            PendingCauses pending = entry.work.pending();
            laneOf(pending)
                    .ready
                    .set(
                            key,
                            pending.interactive()
                                    ? entry.pendingSince
                                    : entry.work.startAt().toEpochMilli());
        }
    }

    /** Takes the next trip out of its queue, if its lane has room. The caller issues its job or postpones it. */
    @Nullable
    StoreKey takeReady() {
        return canIssue(interactive)
                ? interactive.ready.takeFirst()
                : canIssue(background) ? background.ready.takeFirst() : null;
    }

    private boolean canIssue(Lane lane) {
        return lane.ready.size() > 0 && lane.inFlight.size() < DispatchLimits.MAX_JOBS_IN_FLIGHT;
    }

    long nextDueAt(boolean draining) {
        if (canIssue(interactive) || canIssue(background) || (draining && waiting.size() > 0)) {
            return 0;
        }
        long timeout = Math.min(interactive.inFlight.first(), background.inFlight.first());
        if (timeout < laggingUntil) {
            timeout = Math.min(laggingUntil, timeout + DispatchLimits.LAG_ALLOWANCE_MILLIS);
        }
        return Math.min(waiting.first(), timeout);
    }

    /** While the planner lags, word of a job may be waiting in the inbox, so silence counts for less. */
    void noteDelay(long millis) {
        if (millis > DispatchLimits.LAG_MILLIS) {
            laggingUntil = realMillis.getAsLong() + 2 * DispatchLimits.LAG_MILLIS;
        }
    }

    void issued(StoreKey key, long jobNumber) {
        Entry entry = entryOf(key);
        store(key, entry, entry.work.issued(jobNumber));
        jobsByRegion.merge(key.region(), 1, Integer::sum);
        entry.timeouts = 0;
        entry.partitionShift = 0;
        awaitAnswer(key);
    }

    /** Starts the timeout of the trip's job, which is longer each time. */
    void awaitAnswer(StoreKey key) {
        timeOutAt(key, realMillis.getAsLong() + DispatchLimits.jobTimeoutMillis(entryOf(key).timeouts++));
    }

    /** A worker has the trip's job, so its timeout begins afresh. */
    void renew(StoreKey key) {
        entryOf(key).timeouts = 0;
        awaitAnswer(key);
    }

    void timeOutAt(StoreKey key, long at) {
        laneOf(entryOf(key).work.inFlight()).inFlight.set(key, at);
    }

    int partitionShiftOf(StoreKey key) {
        return entryOf(key).partitionShift;
    }

    /** Has the trip's job issued again at once, to the next partition. */
    void shiftPartition(StoreKey key) {
        entryOf(key).partitionShift++;
        entryOf(key).timeouts = 0;
        timeOutAt(key, 0);
    }

    /** False for a job from before a restart, whose first timeout says nothing about the job. */
    boolean hasTimeoutRun(StoreKey key) {
        return entryOf(key).timeouts > 0;
    }

    List<StoreKey> takeOverdue() {
        List<StoreKey> overdue = new ArrayList<>();
        long now = realMillis.getAsLong();
        long dueBy = now < laggingUntil ? now - DispatchLimits.LAG_ALLOWANCE_MILLIS : now;
        interactive.inFlight.sweep(dueBy, overdue::add);
        background.inFlight.sweep(dueBy, overdue::add);
        return overdue;
    }

    void update(StoreKey key, TripWork.InFlightJob flight) {
        Entry entry = entryOf(key);
        store(key, entry, entry.work.withFlight(flight));
    }

    /** The trip's job is over, one way or another, and {@code rest} is left to do. */
    void completed(StoreKey key, TripWork rest) {
        Entry entry = entryOf(key);
        if (rest.isIdle() && rest.owed().isEmpty()) {
            remove(key);
            return;
        }
        dequeue(key, entry);
        store(key, entry, rest);
        if (!rest.isIdle()) {
            waiting.set(key, dueAt(entry));
        }
    }

    void remove(StoreKey key) {
        Entry entry = entries.remove(key);
        if (entry != null) {
            dequeue(key, entry);
            table.delete(key);
        }
    }

    private void dequeue(StoreKey key, Entry entry) {
        List.of(waiting, interactive.ready, interactive.inFlight, background.ready, background.inFlight)
                .forEach(queue -> queue.clear(key));
        if (entry.work.flight() != null) {
            jobsByRegion.computeIfPresent(key.region(), (region, jobs) -> jobs == 1 ? null : jobs - 1);
        }
    }

    private void store(StoreKey key, Entry entry, TripWork work) {
        entry.work = work;
        table.put(key, work);
    }

    private Lane laneOf(PendingCauses reasons) {
        return reasons.interactive() ? interactive : background;
    }

    private Entry entryOf(StoreKey key) {
        return Objects.requireNonNull(entries.get(key));
    }
}
