package io.itinerant.formats.feeds;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a road is closed.
 *
 * @param local whether the zone is unknown, so that the instants stand for wall-clock times, as if in UTC
 * @param label what tells it from the entry's other periods, and stays the same from feed to feed
 */
record Period(@Nullable Instant from, @Nullable Instant until, boolean local, String label) {
    static Period of(@Nullable LocalDateTime from, @Nullable LocalDateTime until, @Nullable ZoneId zone, String label) {
        ZoneId in = zone == null ? ZoneOffset.UTC : zone;
        return new Period(
                from == null ? null : from.atZone(in).toInstant(),
                until == null ? null : until.atZone(in).toInstant(),
                zone == null,
                label);
    }

    /** Between two ISO 8601 times, either of which may be empty. An end that is only a date includes that day. */
    static Period between(String from, String until, @Nullable ZoneId zone) {
        Times.Moment start = Times.moment(from, false);
        Times.Moment end = Times.moment(until, true);
        ZoneId in = Stream.of(start, end)
                .flatMap(moment -> Stream.ofNullable(moment == null ? null : moment.offset()))
                .map(offset -> zone == null ? offset : zone)
                .findFirst()
                .orElse(zone);
        return new Period(
                start == null ? null : start.instant(in), end == null ? null : end.instant(in), in == null, "");
    }

    Period labelledByStart() {
        return new Period(from, until, local, from == null ? "" : "@" + LocalDateTime.ofInstant(from, ZoneOffset.UTC));
    }
}
