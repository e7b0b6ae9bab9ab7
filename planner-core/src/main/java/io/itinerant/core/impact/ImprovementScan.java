package io.itinerant.core.impact;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.TripRequest;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.roaringbitmap.RoaringBitmap;

/**
 * Finds the trips that could gain from a batch of changes, a few at a time. Any trip could, so each that is in the index
 * at the start is visited once, unless it has left by its turn.
 */
public final class ImprovementScan {
    /** Itineraries read for one batch. Workers judge the other trips. */
    private static final int MAX_READ = 2_048;

    private final GraphView graph;
    private final TripIndex index;
    private final Instant now;
    private final ImprovementBatch batch;
    private final List<GraphChange> fasterLinks;
    private final Function<String, TripFootprint> footprints;
    private final Map<String, Optional<Link>> links = new HashMap<>();
    private final CauseText words;
    private final BiConsumer<TripRequest, Cause> couldGain;
    private final RoaringBitmap unvisited;
    private int read;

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
        this.graph = graph;
        this.footprints = footprints;
        fasterLinks = changes.stream()
                .filter(change -> change.after() instanceof Link && change.secondsSaved() > 0)
                .filter(change -> !index.onLink(change.id()).isEmpty())
                .toList();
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
            addUpSavings(live);
        }
        for (int slot : live) {
            GainUpperBound trip = index.boundAt(slot);
            batch.takenUpBy(trip, now).forEach(change -> couldGain.accept(trip.request(), words.of(change)));
        }
        return slots.getCardinality();
    }

    /** What faster links save on a plan's own legs may each be too little for a job, and together worth a revision. */
    private void addUpSavings(RoaringBitmap trips) {
        Map<GainUpperBound, GraphChange> toCount = new LinkedHashMap<>();
        for (GraphChange change : fasterLinks) {
            for (int slot : RoaringBitmap.and(trips, index.onLink(change.id()))) {
                GainUpperBound trip = index.boundAt(slot);
                if (trip.mayHaveSavedEnough(change.secondsSaved())) {
                    toCount.putIfAbsent(trip, change);
                }
            }
        }
        for (Map.Entry<GainUpperBound, GraphChange> next : toCount.entrySet()) {
            GainUpperBound bound = next.getKey();
            TripFootprint trip =
                    read++ < MAX_READ ? footprints.apply(bound.request().id()) : null;
            if (trip == null || bound.hasSavedEnough(secondsSaved(trip))) {
                couldGain.accept(bound.request(), words.of(next.getValue(), trip));
            }
        }
    }

    private double secondsSaved(TripFootprint trip) {
        return trip.legsAhead(now)
                .map(TripFootprint.PlannedLeg::leg)
                .filter(leg -> !leg.linkIds().isEmpty())
                .mapToDouble(leg -> (double) Math.max(
                        0,
                        leg.seconds()
                                - leg.linkIds().stream()
                                        .mapToLong(this::secondsOf)
                                        .sum()))
                .sum();
    }

    private long secondsOf(String linkId) {
        return links.computeIfAbsent(linkId, id -> Optional.ofNullable(graph.link(id)))
                .map(Link::seconds)
                .orElse(Integer.MAX_VALUE);
    }
}
