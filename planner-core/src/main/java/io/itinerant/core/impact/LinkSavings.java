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
 * Adds up what faster links save on the legs that a plan already has. Each saving may be too small to call for a job,
 * while together, over any length of time, they are worth more than one {@code change}.
 */
final class LinkSavings {
    /** Itineraries read for one batch. Workers judge the other trips. */
    private static final int MAX_READ = 2_048;

    private final List<GraphChange> faster;
    private final GraphView graph;
    private final TripIndex index;
    private final Instant now;
    private final Function<String, TripFootprint> footprints;
    private final Map<String, Optional<Link>> links = new HashMap<>();
    private int read;

    LinkSavings(
            Collection<GraphChange> changes,
            GraphView graph,
            TripIndex index,
            Instant now,
            Function<String, TripFootprint> footprints) {
        this.faster = changes.stream()
                .filter(change -> change.after() instanceof Link && change.secondsSaved() > 0)
                .filter(change -> !index.onLink(change.id()).isEmpty())
                .toList();
        this.graph = graph;
        this.index = index;
        this.now = now;
        this.footprints = footprints;
    }

    /** Gives each of the trips whose savings have become worth a revision, with one of the changes that it gains from. */
    void addUp(RoaringBitmap trips, BiConsumer<TripRequest, Cause> worthIt) {
        Map<GainUpperBound, GraphChange> toCount = new LinkedHashMap<>();
        for (GraphChange change : faster) {
            for (int slot : RoaringBitmap.and(trips, index.onLink(change.id()))) {
                GainUpperBound trip = index.prospectsAt(slot);
                if (trip.mayHaveSavedEnough(change.secondsSaved())) {
                    toCount.putIfAbsent(trip, change);
                }
            }
        }
        CauseText words = new CauseText(graph, now);
        for (Map.Entry<GainUpperBound, GraphChange> next : toCount.entrySet()) {
            GainUpperBound prospects = next.getKey();
            TripFootprint trip =
                    read++ < MAX_READ ? footprints.apply(prospects.request().id()) : null;
            if (trip == null || prospects.hasSavedEnough(secondsSaved(trip))) {
                worthIt.accept(prospects.request(), words.of(next.getValue(), trip));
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
