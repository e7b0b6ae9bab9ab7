package io.itinerant.formats.feeds;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a road is closed.
 *
 * @param local whether the zone is unknown, so that the instants stand for wall-clock times, as if in UTC
 * @param label what tells it from the entry's other periods, and stays the same from feed to feed
 * @param formerLabels the others that release 1.0.0 may have given it
 */
record ClosurePeriod(
        @Nullable Instant from, @Nullable Instant until, boolean local, String label, List<String> formerLabels) {
    /** One period of a schedule, labelled by its start. */
    static ClosurePeriod of(
            LocalDateTime from,
            @Nullable LocalDateTime until,
            @Nullable ZoneId zone,
            List<LocalDateTime> formerStarts) {
        ZoneId in = zone == null ? ZoneOffset.UTC : zone;
        return new ClosurePeriod(
                from.atZone(in).toInstant(),
                until == null ? null : until.atZone(in).toInstant(),
                zone == null,
                labelOf(from),
                formerStarts.stream().map(ClosurePeriod::labelOf).toList());
    }

    /** Between two ISO 8601 times, either of which may be empty. An end that is only a date includes that day. */
    static ClosurePeriod between(String from, String until, @Nullable ZoneId zone) {
        FeedTimes.Moment start = FeedTimes.moment(from, false);
        FeedTimes.Moment end = FeedTimes.moment(until, true);
        ZoneId in = Stream.of(start, end)
                .flatMap(moment -> Stream.ofNullable(moment == null ? null : moment.offset()))
                .map(offset -> zone == null ? offset : zone)
                .findFirst()
                .orElse(zone);
        return new ClosurePeriod(
                start == null ? null : start.instant(in),
                end == null ? null : end.instant(in),
                in == null,
                "",
                List.of());
    }

    ClosurePeriod labelledByStart() {
        return new ClosurePeriod(
                from,
                until,
                local,
                from == null ? "" : labelOf(LocalDateTime.ofInstant(from, ZoneOffset.UTC)),
                List.of());
    }

    private static String labelOf(LocalDateTime start) {
        return "@" + start;
    }
}
