package io.itinerant.core.impact;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.TripRequest;
import java.time.Instant;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.roaringbitmap.RoaringBitmap;

/**
 * Finds the trips that could gain from a batch of changes, a few at a time. Any trip could, so each that is in the index
 * at the start is visited once, unless it has left by its turn.
 */
public final class ImprovementScan {
    private final TripIndex index;
    private final Instant now;
    private final ImprovementBatch batch;
    private final LinkSavings savings;
    private final CauseText words;
    private final BiConsumer<TripRequest, Cause> couldGain;
    private final RoaringBitmap unvisited;

    /** {@code footprints} reads an indexed trip by its id, and {@code couldGain} takes the findings. */
    public ImprovementScan(
            Collection<GraphChange> changes,
            GraphView graph,
            TripIndex index,
            Instant now,
            Function<String, TripFootprint> footprints,
            BiConsumer<TripRequest, Cause> couldGain) {
        this.index = index;
        this.now = now;
        this.couldGain = couldGain;
        batch = new ImprovementBatch(changes, graph);
        savings = new LinkSavings(changes, graph, index, now, footprints);
        words = new CauseText(graph, now);
        unvisited = batch.isEmpty() ? new RoaringBitmap() : index.all().clone();
    }

    /** Says how many trips it visited. Fewer than {@code maxTrips} means that the scan is over. */
    public int advance(int maxTrips) {
        return visit(unvisited.limit(maxTrips));
    }

    /** Visits a trip ahead of its turn, if it has not had it. */
    public void catchUp(String tripId) {
        visit(RoaringBitmap.and(unvisited, index.only(tripId)));
    }

    private int visit(RoaringBitmap slots) {
        unvisited.andNot(slots);
        RoaringBitmap live = RoaringBitmap.and(slots, index.all());
        if (!live.isEmpty()) {
            savings.addUp(live, couldGain);
        }
        for (int slot : live) {
            GainUpperBound trip = index.prospectsAt(slot);
            batch.takenUpBy(trip, now).forEach(change -> couldGain.accept(trip.request(), words.of(change)));
        }
        return slots.getCardinality();
    }
}
