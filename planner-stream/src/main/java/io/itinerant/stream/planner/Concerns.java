package io.itinerant.stream.planner;

import io.itinerant.core.impact.CauseText;
import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.impact.ImprovementBatch;
import io.itinerant.core.impact.LinkSavings;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.store.GraphEntry;
import io.itinerant.stream.store.Inquiry;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Tables;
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
final class Concerns {
    private static final long WEIGH_EVERY_MILLIS = 1_000;
    private static final int MOST_OFFERS = 20_000;

    private record Subject(Event.Type type, String id) {}

    /** One region's changes that have not been weighed, each from its state at the last weighing to its state now. */
    private static final class Gathered {
        final Map<Subject, GraphChange> changes = new LinkedHashMap<>();
        long since;
    }

    private final Tables tables;
    private final Regions regions;
    private final Backlog backlog;
    private final Inquiries inquiries;
    private final Clocks clocks;
    private final Pacing pacing;
    private final Map<String, Gathered> gathered = new HashMap<>();
    private final Deadlines<String> weighings = new Deadlines<>();
    private final Deadlines<String> rests = new Deadlines<>();

    Concerns(Tables tables, Regions regions, Backlog backlog, Inquiries inquiries, Clocks clocks, Pacing pacing) {
        this.tables = tables;
        this.regions = regions;
        this.backlog = backlog;
        this.inquiries = inquiries;
        this.clocks = clocks;
        this.pacing = pacing;
    }

    void restore() {
        for (Event.Type type : List.of(Event.Type.PLACE, Event.Type.LINK)) {
            tables.offers(type).forEach((key, before) -> {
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
        if (region.index().isEmpty() && !inquiries.isPaused()) {
            return;
        }
        inquiries.open(region, new Inquiry(change, region.log().version(), clocks.tripNow()));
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
            tables.offers(change.type()).put(new Key(region, change.id()), before);
        }
    }

    boolean hasOffers() {
        return !gathered.isEmpty();
    }

    long nextTickAt(Activity.Pace pace) {
        return pace == Activity.Pace.HURRIED && hasOffers() ? 0 : weighings.first();
    }

    void weighOffers(Activity.Pace pace) {
        long now = clocks.realMillis();
        rests.sweep(now, region -> {});
        if (pace == Activity.Pace.HELD) {
            return;
        }
        boolean hurried = pace == Activity.Pace.HURRIED;
        weighings.sweep(hurried ? Long.MAX_VALUE : now, id -> {
            RegionState region = regions.of(id);
            Gathered batch = Objects.requireNonNull(gathered.get(id));
            boolean patient = now < batch.since + pacing.patience().toMillis() && batch.changes.size() < MOST_OFFERS;
            if (!hurried && patient && region.isLoading(now)) {
                weighings.set(id, now + pacing.lull().toMillis());
            } else {
                gathered.remove(id);
                rests.set(id, now + WEIGH_EVERY_MILLIS);
                weigh(region, batch.changes.values());
            }
        });
    }

    private void weigh(RegionState region, Collection<GraphChange> changes) {
        changes.forEach(change -> tables.offers(change.type()).delete(new Key(region.id(), change.id())));
        ImprovementBatch offers = new ImprovementBatch(changes, region);
        if (offers.isEmpty()) {
            return;
        }
        Instant now = clocks.tripNow();
        CauseText words = new CauseText(region, now);
        new LinkSavings(region, now)
                .weigh(
                        changes,
                        region.index(),
                        tripId -> Objects.requireNonNull(tables.footprint(new Key(region.id(), tripId))),
                        (trip, cause) -> backlog.mark(trip, cause, region.log().version()));
        region.index()
                .forEach((tripId, prospects) -> offers.takenUpBy(prospects, now)
                        .forEach(change -> backlog.mark(
                                prospects.request(),
                                words.of(change),
                                region.log().version())));
    }
}
