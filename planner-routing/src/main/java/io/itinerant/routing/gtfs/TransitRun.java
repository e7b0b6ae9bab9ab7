package io.itinerant.routing.gtfs;

import io.itinerant.core.travel.GtfsTimes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One journey of a vehicle, on each of its service days. A GTFS trip is one run, or one for each start of its frequencies.
 * Runs share their arrays and lists where those are equal.
 *
 * @param start its first departure, in seconds since {@link GtfsTimes#origin}; it may be past 24 hours
 * @param arrivals by call, the seconds since {@code start}. Times never go backwards along the calls
 * @param departures likewise
 * @param headsigns by call, and never blank: without one in the feed, it is the last stop's name
 * @param takesCars false only if the feed says so, by {@code cars_allowed} or the type of the route
 * @param sequences by call, its {@code stop_sequence}
 * @param directionId 0 or 1, if the feed gives one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TransitRun(
        String tripId,
        ServiceDays days,
        int start,
        int[] arrivals,
        int[] departures,
        List<String> headsigns,
        boolean byFrequency,
        boolean takesCars,
        int[] sequences,
        @Nullable Integer directionId) {}
