package io.itinerant.formats.feeds;

import io.itinerant.formats.text.DocumentException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times. Only ISO 8601's order is taken, as 01/02/2027 has two meanings. */
final class FeedTimes {
    private static final Pattern MOMENT = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T ](\\d\\d?:\\d\\d(?::\\d\\d)?)(?:[.,]\\d+)? ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-4]):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern RANGE = Pattern.compile("([\\d:]+)\\s*[-–]\\s*([\\d:]+)[\\s,;]*");

    private FeedTimes() {}

    /** A wall-clock time, with its offset if the feed gave one. */
    record Moment(LocalDateTime time, @Nullable ZoneOffset offset) {
        Instant instant(@Nullable ZoneId zone) {
            return time.atZone(offset != null ? offset : zone != null ? zone : ZoneOffset.UTC)
                    .toInstant();
        }

        /** What the clocks of {@code zone} show; without one, the time as written. */
        LocalDateTime in(@Nullable ZoneId zone) {
            return zone == null ? time : LocalDateTime.ofInstant(instant(zone), zone);
        }
    }

    /** A part of a day, as time since midnight. It may end on the next. */
    record Hours(Duration from, Duration until) {
        static final Hours ALL_DAY = new Hours(Duration.ZERO, Duration.ofDays(1));

        static Hours of(String from, String until) {
            Duration start = from.isEmpty() ? Duration.ZERO : timeOfDay(from);
            Duration end = until.isEmpty() || until.startsWith("23:59") ? Duration.ofDays(1) : timeOfDay(until);
            return new Hours(start, end.compareTo(start) > 0 ? end : end.plusDays(1));
        }
    }

    static @Nullable Moment moment(String text, boolean isEnd) {
        if (text.isEmpty()) {
            return null;
        }
        Matcher parts = MOMENT.matcher(text);
        LocalDateTime midnight = date(text).atStartOfDay();
        if (!parts.matches() || parts.group(4) == null) {
            return new Moment(isEnd ? midnight.plusDays(1) : midnight, null);
        }
        String offset = parts.group(5);
        try {
            return new Moment(
                    midnight.plus(timeOfDay(parts.group(4))),
                    offset == null
                            ? null
                            : Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            throw unreadable(text);
        }
    }

    static LocalDate date(String text) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches()) {
            throw unreadable(text);
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
        } catch (DateTimeException e) {
            throw unreadable(text);
        }
    }

    /** Such as {@code 09:00-11:00,22:00-05:00}. */
    static List<Hours> ranges(String text) {
        if (!RANGE.matcher(text).replaceAll("").isBlank()) {
            throw new DocumentException("schedule: \"" + text + "\" is no list of hours such as 09:00-17:00");
        }
        return RANGE.matcher(text)
                .results()
                .map(range -> Hours.of(range.group(1), range.group(2)))
                .toList();
    }

    private static Duration timeOfDay(String text) {
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            throw new DocumentException("\"" + text + "\" is no time of day such as 17:00");
        }
        return Duration.ofHours(Integer.parseInt(parts.group(1)))
                .plusMinutes(Integer.parseInt(parts.group(2)))
                .plusSeconds(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    }

    private static DocumentException unreadable(String text) {
        return new DocumentException("\"" + text + "\" is no ISO 8601 date or time, such as 2027-05-03T09:00:00+02:00");
    }
}
