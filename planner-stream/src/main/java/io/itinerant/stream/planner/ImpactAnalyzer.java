package io.itinerant.stream.planner;

import io.itinerant.core.impact.CauseText;
import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.impact.ImprovementBatch;
import io.itinerant.core.impact.LinkSavings;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.state.GraphEntry;
import io.itinerant.stream.state.ImpactScan;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTables;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Marks the trips that a change of the graph concerns. Those that use or name the thing are found at once through the
 * index. Any trip could gain from a better place or link, so those changes are gathered and weighed together.
 */
final class ImpactAnalyzer {
    private static final long WEIGH_EVERY_MILLIS = 1_000;
    private static final int MAX_BATCH = 20_000;

    private record Subject(Event.Type type, String id) {}

    /** One region's changes that have not been weighed, each from its state at the last weighing to its state now. */
    private static final class Gathered {
        final Map<Subject, GraphChange> changes = new LinkedHashMap<>();
        long since;
    }

    private final StoreTables tables;
    private final Regions regions;
    private final Backlog backlog;
    private final ImpactScanQueue impactScans;
    private final Clocks clocks;
    private final DispatchSettings dispatch;
    private final Map<String, Gathered> gathered = new HashMap<>();
    private final Deadlines<String> weighings = new Deadlines<>();
    private final Deadlines<String> rests = new Deadlines<>();

    ImpactAnalyzer(
            StoreTables tables,
            Regions regions,
            Backlog backlog,
            ImpactScanQueue impactScans,
            Clocks clocks,
            DispatchSettings dispatch) {
        this.tables = tables;
        this.regions = regions;
        this.backlog = backlog;
        this.impactScans = impactScans;
        this.clocks = clocks;
        this.dispatch = dispatch;
    }

    void restore() {
        for (Event.Type type : List.of(Event.Type.PLACE, Event.Type.LINK)) {
            tables.improvements(type).forEach((key, before) -> {
                GraphEntry entry = tables.entries(type).get(key);
                GraphChange change = new GraphChange(
                        type, key.id(), before instanceof Removal ? null : before, entry == null ? null : entry.live());
                gathered.computeIfAbsent(key.region(), unused -> new Gathered())
                        .changes
                        .put(new Subject(type, key.id()), change);
                weighings.set(key.region(), 0);
            });
        }
    }

    void changed(RegionState region, GraphChange change) {
        if (region.index().isEmpty() && !impactScans.isPaused()) {
            return;
        }
        impactScans.open(region, new ImpactScan(change, region.log().version(), clocks.tripNow()));
        gather(region.id(), change);
    }

    private void gather(String region, GraphChange change) {
        Subject subject = new Subject(change.type(), change.id());
        Gathered batch = gathered.get(region);
        GraphChange earlier = batch == null ? null : batch.changes.get(subject);
        if (batch != null && earlier != null) {
            batch.changes.put(subject, new GraphChange(change.type(), change.id(), earlier.before(), change.after()));
        } else if (change.mayOfferGain()) {
            if (batch == null) {
                batch = new Gathered();
                batch.since = clocks.realMillis();
                gathered.put(region, batch);
                weighings.set(region, batch.since + (rests.has(region) ? WEIGH_EVERY_MILLIS : 0));
            }
            batch.changes.put(subject, change);
            Event before = Objects.requireNonNullElse(change.before(), new Removal(change.type(), region, change.id()));
            tables.improvements(change.type()).put(new StoreKey(region, change.id()), before);
        }
    }

    boolean hasImprovements() {
        return !gathered.isEmpty();
    }

    long nextTickAt(PlannerControl.Mode mode) {
        return mode == PlannerControl.Mode.DRAINING && hasImprovements() ? 0 : weighings.first();
    }

    void scanImprovements(PlannerControl.Mode mode) {
        long now = clocks.realMillis();
        rests.sweep(now, region -> {});
        if (mode == PlannerControl.Mode.PAUSED) {
            return;
        }
        boolean draining = mode == PlannerControl.Mode.DRAINING;
        weighings.sweep(draining ? Long.MAX_VALUE : now, id -> {
            RegionState region = regions.of(id);
            Gathered batch = Objects.requireNonNull(gathered.get(id));
            boolean patient = now < batch.since + dispatch.maxDebounce().toMillis() && batch.changes.size() < MAX_BATCH;
            if (!draining && patient && region.isLoading(now)) {
                weighings.set(id, now + dispatch.debounce().toMillis());
            } else {
                gathered.remove(id);
                rests.set(id, now + WEIGH_EVERY_MILLIS);
                weigh(region, batch.changes.values());
            }
        });
    }

    private void weigh(RegionState region, Collection<GraphChange> changes) {
        changes.forEach(change -> tables.improvements(change.type()).delete(new StoreKey(region.id(), change.id())));
        ImprovementBatch improvements = new ImprovementBatch(changes, region);
        if (improvements.isEmpty()) {
            return;
        }
        Instant now = clocks.tripNow();
        CauseText words = new CauseText(region, now);
        new LinkSavings(region, now)
                .weigh(
                        changes,
                        region.index(),
                        tripId -> Objects.requireNonNull(tables.footprint(new StoreKey(region.id(), tripId))),
                        (trip, cause) -> backlog.mark(trip, cause, region.log().version()));
        region.index()
                .forEach((tripId, prospects) -> improvements
                        .takenUpBy(prospects, now)
                        .forEach(change -> backlog.mark(
                                prospects.request(),
                                words.of(change),
                                region.log().version())));
    }
}
