package io.itinerant.core.model;

import java.time.LocalTime;

/** When the traveller rests. An {@code arriveBy} before 03:00 is after midnight. */
public record Night(LocalTime arriveBy, int restMinutes, LocalTime leaveFrom) {
    public static final Night DEFAULT = new Night(LocalTime.of(23, 0), 540, LocalTime.of(8, 0));

    public Night {
        Require.between(restMinutes, 0, 24 * 60, "restMinutes");
    }
}
