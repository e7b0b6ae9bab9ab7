package io.itinerant.core.model;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** One date's own morning and evening, in place of the trip's {@link Night}. */
public record Day(
        LocalDate date,
        @Nullable LocalTime leaveFrom,
        @Nullable LocalTime arriveBy) {}
