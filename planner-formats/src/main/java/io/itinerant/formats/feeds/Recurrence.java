package io.itinerant.formats.feeds;

import static io.itinerant.formats.feeds.FeedSpan.earlier;
import static io.itinerant.formats.feeds.FeedSpan.joined;
import static io.itinerant.formats.feeds.FeedSpan.later;

import io.itinerant.formats.text.DocumentException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a weekly schedule with exceptions into periods, and joins those that touch. The day of the import decides only
 * which periods are given. Each runs from its true start to its true end, and so is the same in every import.
 */
final class Recurrence {
    private static final int MAX_DAYS = 366;

    /** A week, and a day for hours that pass midnight. What a weekly pattern closes for so long, it never opens. */
    private static final int CYCLE_DAYS = 8;

    /** These lie within the years that a closure may name, in every zone. */
    private static final LocalDate FIRST = LocalDate.of(1970, 1, 2);

    private static final LocalDate LAST = LocalDate.of(9999, 12, 1);

    private record Rule(LocalDate first, LocalDate last, Function<DayOfWeek, List<FeedTimes.Hours>> hours) {}

    /** The dates whose periods are given. */
    private record Window(LocalDate first, LocalDate last) {
        boolean overlaps(FeedSpan<LocalDateTime> span) {
            return !span.from().toLocalDate().isAfter(last) && span.until().isAfter(first.atStartOfDay());
        }
    }

    private final List<Rule> rules = new ArrayList<>();
    private final Map<LocalDate, List<FeedTimes.Hours>> exceptions = new HashMap<>();
    private final List<Window> windows = new ArrayList<>();

    /** From each of these dates to the next, every week is the same. */
    private final NavigableSet<LocalDate> changes = new TreeSet<>();

    private final LocalDate today;

    Recurrence(LocalDate today) {
        this.today = today;
    }

    /** Of a schedule that lasts over a year, only the periods of the year to come are given. */
    void repeat(LocalDate first, LocalDate last, Function<DayOfWeek, List<FeedTimes.Hours>> hours) {
        if (last.isBefore(first)) {
            throw new DocumentException("schedule: ends before it starts");
        }
        Rule rule = new Rule(later(first, FIRST), earlier(last, LAST), hours);
        rules.add(rule);
        changes.addAll(List.of(rule.first, rule.last.plusDays(1)));
        LocalDate start = last.isAfter(first.plusDays(MAX_DAYS)) ? later(first, today.minusDays(1)) : first;
        if (!start.isAfter(last)) {
            windows.add(new Window(start, earlier(last, start.plusDays(MAX_DAYS))));
        }
    }

    /** Puts these hours in place of the date's recurring ones. Several exceptions for one date add up. */
    void except(LocalDate date, List<FeedTimes.Hours> hours) {
        exceptions.computeIfAbsent(date, unused -> new ArrayList<>()).addAll(hours);
        changes.addAll(List.of(date, date.plusDays(1)));
        if (!hours.isEmpty()) {
            windows.add(new Window(date, date));
        }
    }

    /** The periods, cut to lie between two times. */
    List<ClosurePeriod> periods(LocalDateTime earliest, LocalDateTime latest, @Nullable ZoneId zone) {
        return joined(Stream.concat(unbrokenSpans(), datesThatMatter().flatMap(this::spansOf))).stream()
                .filter(span -> windows.stream().anyMatch(window -> window.overlaps(span)))
                .map(span -> new FeedSpan<>(later(earliest, span.from()), earlier(latest, span.until())))
                .map(span -> ClosurePeriod.of(
                        span.from(),
                        span.until().toLocalDate().isAfter(LAST) ? null : span.until(),
                        zone,
                        cutsOf(span)))
                // An hour that the clocks skip is no period either.
                .filter(period -> period.until() == null
                        || Objects.requireNonNull(period.from()).isBefore(period.until()))
                .toList();
    }

    /** A period that reaches into a window begins and ends near that, or near a change. */
    private Stream<LocalDate> datesThatMatter() {
        return Stream.concat(windows.stream(), changes.stream().map(date -> new Window(date, date)))
                .flatMap(near -> near.first.minusDays(CYCLE_DAYS).datesUntil(near.last.plusDays(CYCLE_DAYS + 1)))
                .distinct();
    }

    /** Where the road is closed round the clock from one change to the next. */
    private Stream<FeedSpan<LocalDateTime>> unbrokenSpans() {
        return changes.stream().flatMap(date -> {
            LocalDate next = changes.higher(date);
            LocalDate cycleEnd = date.plusDays(CYCLE_DAYS);
            if (next == null || next.isBefore(cycleEnd)) {
                return Stream.empty();
            }
            LocalDateTime from = date.plusDays(1).atStartOfDay();
            return joined(date.datesUntil(cycleEnd).flatMap(this::spansOf)).stream()
                    .filter(span -> !span.from().isAfter(from) && !span.until().isBefore(cycleEnd.atStartOfDay()))
                    .map(span -> new FeedSpan<>(from, next.atStartOfDay()));
        });
    }

    /**
     * Where release 1.0.0 may have taken the period to start, in closures that have not run out. It cut each rule to
     * the year from the day before the import, whichever day that was.
     */
    private List<LocalDateTime> cutsOf(FeedSpan<LocalDateTime> span) {
        if (span.until().toLocalDate().isBefore(today.minusDays(1))
                || rules.stream().noneMatch(rule -> rule.last.isAfter(rule.first.plusDays(MAX_DAYS)))) {
            return List.of();
        }
        LocalDate first = later(span.from().toLocalDate(), today.minusDays((MAX_DAYS + 3L) * rules.size()));
        // Past the end of one rule's year, the hours of another stood alone, as did those of an exception.
        LocalDate last =
                rules.size() == 1 ? today : windows.stream().map(Window::last).reduce(today, FeedSpan::later);
        LocalDate end = later(first, earlier(last, span.until().toLocalDate()).plusDays(1));
        return Stream.concat(first.datesUntil(end), exceptions.keySet().stream().sorted())
                .flatMap(this::spansOf)
                .map(FeedSpan::from)
                .filter(start -> start.isAfter(span.from()) && start.isBefore(span.until()))
                .toList();
    }

    private Stream<FeedSpan<LocalDateTime>> spansOf(LocalDate date) {
        Stream<FeedTimes.Hours> hours = exceptions.containsKey(date)
                ? exceptions.get(date).stream()
                : rules.stream()
                        .filter(rule -> !date.isBefore(rule.first) && !date.isAfter(rule.last))
                        .flatMap(rule -> rule.hours.apply(date.getDayOfWeek()).stream());
        LocalDateTime midnight = date.atStartOfDay();
        return hours.map(part -> new FeedSpan<>(midnight.plus(part.from()), midnight.plus(part.until())));
    }
}
