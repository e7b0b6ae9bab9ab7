package io.itinerant.core.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of the timetable. Its four times are in order, and from {@code endAt} to {@code departAt} is free time.
 *
 * @param meal the name of the meal eaten here
 * @param hoursAssumed whether the place's own opening hours were missing or unreadable
 * @param leg null at the origin and at a reported position
 */
public record Stop(
        Kind kind,
        @Nullable String placeId,
        @Nullable String name,
        @Nullable Location location,
        @Nullable String meal,
        Instant arriveAt,
        Instant startAt,
        Instant endAt,
        Instant departAt,
        boolean hoursAssumed,
        @Nullable Leg leg) {
    /** What the stop is for. A position is where a replan picked the traveller up. */
    public enum Kind {
        ORIGIN,
        ATTRACTION,
        RESTAURANT,
        HOTEL,
        POSITION,
        DESTINATION
    }

    /** Whether this is a visit, a meal or a night. */
    public boolean isVisit() {
        return kind == Kind.ATTRACTION || kind == Kind.RESTAURANT || kind == Kind.HOTEL;
    }
}
