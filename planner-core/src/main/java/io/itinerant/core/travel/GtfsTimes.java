package io.itinerant.core.travel;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** How GTFS counts time, in timetables and in their realtime feeds. */
public final class GtfsTimes {
    private GtfsTimes() {}

    /** The second since 1970 that a date's times count from: 12 hours before noon, which is not midnight when clocks change. */
    public static long origin(LocalDate date, ZoneId zone) {
        return date.atTime(LocalTime.NOON).atZone(zone).toEpochSecond() - 12 * 3600;
    }
}
