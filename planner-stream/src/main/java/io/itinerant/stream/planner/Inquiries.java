package io.itinerant.stream.planner;

import io.itinerant.core.impact.Impact;
import io.itinerant.core.impact.ImpactAssessment;
import io.itinerant.core.impact.TripFootprint;
import io.itinerant.core.model.Cause;
import io.itinerant.stream.store.Inquiry;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Tables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/**
 * Holds each change against the itineraries of its candidate trips. Only so many are read from one tick to the next,
 * so that no transaction runs long. The rest wait, and a trip is caught up before it gets a job or a new plan.
 */
final class Inquiries {
    static final int MOST_A_TICK = 256;
    /** Bounds memory when changes come faster than they are looked into. */
    private static final int MOST_WAITING_A_TRIP = 64;

    private static final class Open {
        final Key key;
        final long version;
        final ImpactAssessment assessment;
        int tripsLeft;

        Open(RegionState region, Inquiry inquiry) {
            key = keyOf(region, inquiry);
            version = inquiry.version();
            assessment = new ImpactAssessment(inquiry.change(), region, inquiry.at());
        }
    }

    private final Tables tables;
    private final Regions regions;
    private final Backlog backlog;
    private final Map<Key, List<Open>> waiting = new LinkedHashMap<>();
    private final Queue<Key> unopened = new ArrayDeque<>();
    private boolean paused = true;
    private int allowance = MOST_A_TICK;

    Inquiries(Tables tables, Regions regions, Backlog backlog) {
        this.tables = tables;
        this.regions = regions;
        this.backlog = backlog;
    }

    /** How far an inquiry had got is not stored. A second look at a trip costs at most a job that publishes nothing. */
    void restore() {
        tables.inquiries().forEach((key, inquiry) -> unopened.add(key));
    }

    /** Until {@link #resume}, the index lacks some trips, so changes are only stored. */
    boolean isPaused() {
        return paused;
    }

    void resume() {
        paused = false;
    }

    void open(RegionState region, Inquiry inquiry) {
        if (paused) {
            Key key = keyOf(region, inquiry);
            tables.inquiries().put(key, inquiry);
            unopened.add(key);
            return;
        }
        Open open = new Open(region, inquiry);
        for (String tripId : open.assessment.candidates(region.index())) {
            Key key = new Key(region.id(), tripId);
            if (backlog.isPendingFor(key, inquiry.change())) {
                // A burst of updates to one thing then costs no look at each trip's itinerary.
                backlog.touch(key);
            } else if (allowance > 0 && !waiting.containsKey(key)) {
                look(key, List.of(open));
            } else {
                defer(region, key, open);
            }
        }
        if (open.tripsLeft > 0) {
            tables.inquiries().put(open.key, inquiry);
        }
    }

    private void defer(RegionState region, Key key, Open open) {
        List<Open> own = waiting.computeIfAbsent(key, unused -> new ArrayList<>());
        if (own.size() < MOST_WAITING_A_TRIP) {
            own.add(open);
            open.tripsLeft++;
        } else {
            Cause flood = new Cause(Cause.Type.REGION, region.id(), "Much changed in the region at once.");
            backlog.mark(region.index().requestOf(key.id()), flood, open.version);
        }
    }

    boolean isBusy() {
        return paused || !unopened.isEmpty() || !waiting.isEmpty();
    }

    void tick() {
        allowance = MOST_A_TICK;
        for (int left = MOST_A_TICK; left > 0 && !unopened.isEmpty(); left--) {
            Key key = unopened.remove();
            Inquiry inquiry = Objects.requireNonNull(tables.inquiries().get(key));
            tables.inquiries().delete(key);
            open(regions.of(key.region()), inquiry);
        }
        while (allowance > 0 && !waiting.isEmpty()) {
            catchUp(waiting.keySet().iterator().next());
        }
    }

    void catchUp(Key key) {
        List<Open> own = waiting.remove(key);
        if (own == null) {
            return;
        }
        look(key, own);
        for (Open open : own) {
            if (--open.tripsLeft == 0) {
                tables.inquiries().delete(open.key);
            }
        }
    }

    private void look(Key key, List<Open> changes) {
        allowance--;
        TripFootprint trip = tables.footprint(key);
        if (trip == null) {
            return;
        }
        for (Open open : changes) {
            if (open.assessment.on(trip) != Impact.NONE) {
                backlog.mark(trip.request(), open.assessment.cause(trip), open.version);
            }
        }
    }

    private static Key keyOf(RegionState region, Inquiry inquiry) {
        return new Key(region.id(), Long.toString(inquiry.version()));
    }
}
