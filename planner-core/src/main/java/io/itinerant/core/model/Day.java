package io.itinerant.core.model;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * One date's own morning and evening, in place of the trip's {@link Night}.
 *
 * @param noHotel whether the night after the date needs none, as on board or with friends
 */
public record Day(
        LocalDate date,
        @Nullable LocalTime leaveFrom,
        @Nullable LocalTime arriveBy,
        boolean noHotel) {
    public Day(LocalDate date, @Nullable LocalTime leaveFrom, @Nullable LocalTime arriveBy) {
        this(date, leaveFrom, arriveBy, false);
    }
}
