package io.itinerant.core.internal.tour;

import io.itinerant.core.model.Place;
import io.itinerant.core.search.WatchRule;
import java.util.List;

/**
 * The caps on a tour, and how much of them the frozen past has used.
 *
 * @param budget what is left to spend
 * @param lastHotel the node of the last night's hotel: {@link #NO_HOTEL}, or {@link #OTHER_HOTEL} if it is no node
 * @param placesBefore the past, for the Watch rules
 */
public record Limits(
        double budget,
        int visitsPerDay,
        int travelPerDay,
        int visitsToday,
        int travelToday,
        int lastHotel,
        List<WatchRule> rules,
        List<Place> placesBefore) {
    public static final int NO_HOTEL = -1;
    public static final int OTHER_HOTEL = -2;
}
