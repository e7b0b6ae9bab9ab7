package io.itinerant.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way to a stop from the one before.
 *
 * @param linkIds the links used, in order; on roads, OpenStreetMap way ids
 * @param polyline in Google's encoding with 5 digits; null where coordinates are unknown
 */
public record Leg(
        int seconds,
        int meters,
        List<String> linkIds,
        @Nullable String polyline) {
    public Leg {
        linkIds = List.copyOf(linkIds);
    }
}
