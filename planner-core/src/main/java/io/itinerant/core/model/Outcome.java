package io.itinerant.core.model;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What came of considering a trip.
 *
 * @param revision the itinerary to publish; null if the previous one stands
 * @param hindrances ids of the closures that the plan suffers from: if one is lifted or shortened, the trip could gain
 */
public record Outcome(@Nullable Itinerary revision, Set<String> hindrances) {
    public Outcome {
        hindrances = Collections.unmodifiableSet(new TreeSet<>(hindrances));
    }
}
