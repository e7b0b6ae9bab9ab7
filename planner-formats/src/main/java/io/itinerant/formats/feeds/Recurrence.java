package io.itinerant.formats.feeds;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the wall-clock hours of a recurring schedule, date by date, and joins those that touch. */
final class Recurrence {
    private static final int MAX_DAYS = 366;

    private final TreeMap<LocalDate, List<FeedTimes.Hours>> days = new TreeMap<>();
    private final Map<LocalDate, List<FeedTimes.Hours>> exceptions = new TreeMap<>();
    private final LocalDate today;

    Recurrence(LocalDate today) {
        this.today = today;
    }

    /** Of a schedule that lasts over a year, only the year to come is taken. */
    void repeat(LocalDate first, LocalDate last, Function<DayOfWeek, List<FeedTimes.Hours>> hours) {
        if (last.isBefore(first)) {
            throw new FeedException("schedule: ends before it starts");
        }
        LocalDate yesterday = today.minusDays(1);
        LocalDate start = last.isAfter(first.plusDays(MAX_DAYS)) && first.isBefore(yesterday) ? yesterday : first;
        Stream.iterate(start, date -> !date.isAfter(last), date -> date.plusDays(1))
                .limit(MAX_DAYS + 1)
                .forEach(date -> days.computeIfAbsent(date, unused -> new ArrayList<>())
                        .addAll(hours.apply(date.getDayOfWeek())));
    }

    /** Puts these hours in place of the date's recurring ones. Several exceptions for one date add up. */
    void except(LocalDate date, List<FeedTimes.Hours> hours) {
        exceptions.computeIfAbsent(date, unused -> new ArrayList<>()).addAll(hours);
    }

    /** The periods, cut to lie between two times. */
    List<ClosurePeriod> periods(LocalDateTime earliest, LocalDateTime latest, @Nullable ZoneId zone) {
        TreeMap<LocalDateTime, LocalDateTime> spans = new TreeMap<>();
        days.putAll(exceptions);
        days.forEach((date, hours) -> hours.stream()
                .sorted(Comparator.comparing(FeedTimes.Hours::from))
                .forEach(part -> {
                    LocalDateTime from = later(earliest, date.atStartOfDay().plus(part.from()));
                    LocalDateTime end = date.atStartOfDay().plus(part.until());
                    LocalDateTime until = end.isAfter(latest) ? latest : end;
                    Map.Entry<LocalDateTime, LocalDateTime> before = spans.lastEntry();
                    if (from.isBefore(until)) {
                        spans.merge(
                                before != null && !before.getValue().isBefore(from) ? before.getKey() : from,
                                until,
                                Recurrence::later);
                    }
                }));
        return spans.entrySet().stream()
                .map(span -> ClosurePeriod.of(span.getKey(), span.getValue(), zone, "@" + span.getKey()))
                // An hour that the clocks skip is no period.
                .filter(period -> Objects.requireNonNull(period.from()).isBefore(period.until()))
                .toList();
    }

    private static LocalDateTime later(LocalDateTime a, LocalDateTime b) {
        return a.isAfter(b) ? a : b;
    }
}
