package io.itinerant.core.model;

import org.jspecify.annotations.Nullable;

/** Where a traveller starts, ends or is: a place, or bare coordinates. With both, the place counts. */
public record Position(@Nullable String placeId, @Nullable Location location) {
    public Position {
        Require.that(placeId != null || location != null, "placeId", "either placeId or location is needed");
        if (placeId != null) {
            Require.id(placeId, "placeId");
        }
    }

    public static Position of(String placeId) {
        return new Position(placeId, null);
    }

    public static Position of(Location location) {
        return new Position(null, location);
    }
}
