package io.itinerant.core.internal.tour;

/**
 * The days of a trip by the clock, each from 03:00. Times in the search are seconds since {@code epoch}.
 *
 * @param start period {@code p} runs from {@code start[p]} to {@code start[p + 1]}
 * @param evening by period, when its evening begins
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Periods(long epoch, int[] start, int[] evening) {}
