package io.itinerant.core.model;

import java.time.Instant;

/** A timed ticket, a table, or a hotel for {@code nights} from the date of {@code at}. */
public record Booking(String placeId, Instant at, int nights) {
    public Booking {
        Require.id(placeId, "placeId");
        at = Require.instant(at, "at");
        Require.between(nights, 1, TripRequest.MAX_DAYS, "nights");
    }
}
