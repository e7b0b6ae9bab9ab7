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
import io.itinerant.stream.store.StoreTable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Accepts regions, places, links and closures, passes them on to the workers, and lets closures run out. */
final class GraphUpdater {

    private final TaskContext task;
    private final ImpactAnalyzer impact;
    private final RoadClosureResolver roads;
    private final IgnoredFieldReporter ignored;
    private final ReadMarks marks;
    private final Deadlines<StoreKey> closureEnds = new Deadlines<>();
    private final Deadlines<Removal> removals = new Deadlines<>();

    GraphUpdater(TaskContext task, ImpactAnalyzer impact, RoadClosureResolver roads, IgnoredFieldReporter ignored) {
        this.task = task;
        this.impact = impact;
        this.roads = roads;
        this.ignored = ignored;
        marks = new ReadMarks(task);
        task.tables().forEachEntry(entry -> {
            Event event = entry.event();
            RegionState region = task.region(event.region());
            region.mirror(new GraphChange(event.type(), event.id(), null, entry.live()));
            region.log().resumeAt(entry.version());
            setDeadlines(entry);
        });
    }

    void take(Event event, SourcePosition source) {
        GraphEntry held = task.tables().entries(event.type()).get(StoreKey.of(event));
        SourcePosition last = held == null ? null : held.source();
        if (marks.admit(event, source, last)) {
            boolean over = event instanceof Closure closure
                    && closure.untilSecond() <= task.tripNow().getEpochSecond();
            accept(over ? removalOf(event) : event, source.after(last), held);
        }
    }

    private void accept(Event event, SourcePosition source, @Nullable GraphEntry held) {
        RegionState region = task.region(event.region());
        GraphChange change = new GraphChange(
                event.type(), event.id(), held == null ? null : held.live(), event instanceof Removal ? null : event);
        boolean changed = !Objects.equals(change.before(), change.after());
        if (changed) {
            region.mirror(change);
            region.log().add(change);
            if (change.before() == null && event.type() != Event.Type.CLOSURE) {
                region.noteAddition(task.realMillis());
            }
            task.outputs()
                    .graph(
                            event instanceof Removal removal
                                    ? new GraphUpdate.Delete(removal)
                                    : new GraphUpdate.Put(event, region.log().version()));
        }
        GraphEntry entry = new GraphEntry(event, source, region.log().version(), task.realMillis());
        task.tables().entries(event.type()).put(StoreKey.of(event), entry);
        setDeadlines(entry);
        if (changed) {
            checkHours(change);
            ignored.changed(region, change);
            roads.changed(region, change);
            impact.changed(region, change);
        }
    }

    private void checkHours(GraphChange change) {
        if (change.after() instanceof Place place
                && !(change.before() instanceof Place old
                        && old.kind() == place.kind()
                        && Objects.equals(old.openingHours(), place.openingHours()))) {
            InputWarning.ofHours(place).ifPresent(task.outputs()::warn);
        }
    }

    private void setDeadlines(GraphEntry entry) {
        Event event = entry.event();
        if (event instanceof Removal removal) {
            removals.set(removal, entry.storedAt() + ReadMarks.MEMORY.toMillis());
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
        boolean closuresDone = closureEnds.sweep(task.tripNow().toEpochMilli(), key -> {
            GraphEntry held = Objects.requireNonNull(
                    task.tables().entries(Event.Type.CLOSURE).get(key));
            accept(removalOf(held.event()), held.source(), held);
        });
        boolean removalsDone = removals.sweep(task.realMillis(), removal -> {
            // The entry may be the only record of the newest version.
            task.region(removal.region()).markVersion(task.outputs());
            StoreTable<GraphEntry> entries = task.tables().entries(removal.type());
            StoreKey key = StoreKey.of(removal);
            marks.mark(
                    removal.type(),
                    removal.region(),
                    Objects.requireNonNull(entries.get(key)).source());
            entries.delete(key);
        });
        return closuresDone && removalsDone;
    }

    private static Removal removalOf(Event event) {
        return new Removal(event.type(), event.region(), event.id());
    }
}
