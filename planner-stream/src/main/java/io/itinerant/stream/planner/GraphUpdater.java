package io.itinerant.stream.planner;

import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.state.GraphEntry;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTables;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Accepts regions, places, links and closures, passes them on to the workers, and lets closures run out. */
final class GraphUpdater {
    private static final long REMEMBER_REMOVALS_MILLIS = Duration.ofDays(7).toMillis();

    private final StoreTables tables;
    private final Regions regions;
    private final ImpactAnalyzer impact;
    private final Outputs outputs;
    private final RoadClosureResolver roads;
    private final Clocks clocks;
    private final Deadlines<StoreKey> closureEnds = new Deadlines<>();
    private final Deadlines<Removal> removals = new Deadlines<>();

    GraphUpdater(
            StoreTables tables,
            Regions regions,
            ImpactAnalyzer impact,
            Outputs outputs,
            RoadClosureResolver roads,
            Clocks clocks) {
        this.tables = tables;
        this.regions = regions;
        this.impact = impact;
        this.outputs = outputs;
        this.roads = roads;
        this.clocks = clocks;
    }

    void restore() {
        tables.forEachEntry(entry -> {
            Event event = entry.event();
            RegionState region = regions.of(event.region());
            region.mirror(new GraphChange(event.type(), event.id(), null, entry.live()));
            region.log().resumeAt(entry.version());
            setDeadlines(entry);
        });
    }

    void take(Event event, SourcePosition source) {
        GraphEntry held = tables.entries(event.type()).get(StoreKey.of(event));
        if (held == null || source.supersedes(held.source())) {
            boolean over = event instanceof Closure closure
                    && closure.untilSecond() <= clocks.tripNow().getEpochSecond();
            accept(over ? removalOf(event) : event, source.after(held == null ? null : held.source()), held);
        }
    }

    private void accept(Event event, SourcePosition source, @Nullable GraphEntry held) {
        RegionState region = regions.of(event.region());
        GraphChange change = new GraphChange(
                event.type(), event.id(), held == null ? null : held.live(), event instanceof Removal ? null : event);
        boolean changed = !Objects.equals(change.before(), change.after());
        if (changed) {
            region.mirror(change);
            region.log().add(change);
            if (change.before() == null && event.type() != Event.Type.CLOSURE) {
                region.noteAddition(clocks.realMillis());
            }
            outputs.graph(
                    event instanceof Removal removal
                            ? new GraphUpdate.Delete(removal)
                            : new GraphUpdate.Put(event, region.log().version()));
        }
        GraphEntry entry = new GraphEntry(event, source, region.log().version(), clocks.realMillis());
        tables.entries(event.type()).put(StoreKey.of(event), entry);
        setDeadlines(entry);
        if (changed) {
            checkHours(change);
            roads.changed(region, change);
            impact.changed(region, change);
        }
    }

    private void checkHours(GraphChange change) {
        if (change.after() instanceof Place place
                && !(change.before() instanceof Place old
                        && old.kind() == place.kind()
                        && Objects.equals(old.openingHours(), place.openingHours()))) {
            InputWarning.ofHours(place).ifPresent(outputs::warn);
        }
    }

    private void setDeadlines(GraphEntry entry) {
        Event event = entry.event();
        if (event instanceof Removal removal) {
            removals.set(removal, entry.storedAt() + REMEMBER_REMOVALS_MILLIS);
        } else {
            removals.clear(removalOf(event));
        }
        if (event instanceof Closure closure && closure.until() != null) {
            closureEnds.set(StoreKey.of(event), closure.until().toEpochMilli());
        } else if (event.type() == Event.Type.CLOSURE) {
            closureEnds.clear(StoreKey.of(event));
        }
    }

    /** Says whether all that was due has been done. */
    boolean sweep() {
        boolean closuresDone = closureEnds.sweep(clocks.tripNow().toEpochMilli(), key -> {
            GraphEntry held =
                    Objects.requireNonNull(tables.entries(Event.Type.CLOSURE).get(key));
            accept(removalOf(held.event()), held.source(), held);
        });
        boolean removalsDone = removals.sweep(clocks.realMillis(), removal -> {
            // The entry may be the only record of the newest version.
            regions.of(removal.region()).markVersion(outputs);
            tables.entries(removal.type()).delete(StoreKey.of(removal));
        });
        return closuresDone && removalsDone;
    }

    private static Removal removalOf(Event event) {
        return new Removal(event.type(), event.region(), event.id());
    }
}
