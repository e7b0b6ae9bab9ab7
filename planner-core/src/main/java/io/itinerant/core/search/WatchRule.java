package io.itinerant.core.search;

import io.itinerant.core.model.Place;
import io.itinerant.core.model.TripRequest;
import java.util.List;

/**
 * A rule of your own on which stop may come next. Ants obey it as they build a trip, and so does the local search.
 * It outranks everything else: a must-visit, meal or night that it forbids is left out.
 *
 * <p>The planner finds rules through {@link java.util.ServiceLoader}. A rule is called very often and from several
 * threads, so it must be quick and keep no state.
 */
public interface WatchRule {
    /** Whether the rule holds for this trip. Trips that no rule holds for are searched faster. */
    default boolean appliesTo(TripRequest request) {
        return true;
    }

    /**
     * Whether {@code next} may follow.
     *
     * @param before the attractions, restaurants and hotels of the trip so far, in order; valid during the call only
     */
    boolean allows(List<Place> before, Place next);
}
