package io.itinerant.formats.feeds;

import static io.itinerant.formats.feeds.DatexElements.find;
import static io.itinerant.formats.feeds.DatexElements.isTrue;
import static io.itinerant.formats.feeds.FeedSpan.later;

import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a DATEX II record holds: in its valid periods, within its overall times, and outside its exceptions. */
final class DatexValidity {
    private static final String HOURS = "recurringTimePeriodOfDay";
    private static final String DAYS = "recurringDayWeekMonthPeriod";
    private static final List<String> WEEKS = Stream.of("first", "second", "third", "fourth", "fifth")
            .map(ordinal -> ordinal + "WeekOfMonth")
            .toList();
    private static final List<String> WEEKDAYS =
            Stream.of(DayOfWeek.values()).map(Enum::name).toList();
    private static final List<String> MONTHS =
            Stream.of(Month.values()).map(Enum::name).toList();
    private static final List<String> UNSUPPORTED_RULES =
            List.of("recurringSpecialDay", "applicableCalenderWeekWithinMonth", "applicableInstanceOfDayWithinMonth");

    /** Recurring exceptions are listed from this long ago, so that the period under way has its true start. */
    private static final int LOOK_BACK_DAYS = 9;
    /** What is left of their year, less a week. */
    private static final Duration KNOWN_AHEAD = Duration.ofDays(345);

    private static final FeedSpan<Instant> ALWAYS = new FeedSpan<>(Instant.MIN, Instant.MAX);

    private final DocumentNode record;
    private final DocumentNode validity;
    private final DocumentNode times;
    private final LocalDate today;
    /** Null if all times are taken as the region's wall-clock times. */
    private final @Nullable ZoneId zone;

    DatexValidity(DocumentNode record, FeedSettings settings) {
        this.record = record;
        validity = record.get("validity");
        times = validity.get("validityTimeSpecification");
        today = settings.today();
        FeedTimes.Moment start = FeedTimes.moment(times.get("overallStartTime").text(), false);
        if (start == null) {
            throw new DocumentException("overallStartTime: is missing");
        }
        boolean recursLocally = find(times, "validPeriod", "exceptionPeriod").stream()
                .anyMatch(period -> recurs(period) && offsetOfHours(period) == null);
        zone = settings.zone() != null || recursLocally ? settings.zone() : start.offset();
    }

    List<ClosurePeriod> periods() {
        for (String rule : UNSUPPORTED_RULES) {
            if (!find(times, rule).isEmpty()) {
                throw new DocumentException(rule + ": is not supported");
            }
        }
        FeedSpan<Instant> overall = span(times, "overallStartTime", "overallEndTime");
        List<DocumentNode> valid = times.get("validPeriod").list();
        List<DocumentNode> exceptions = times.get("exceptionPeriod").list();
        List<FeedSpan<Instant>> spans = joined(
                valid.isEmpty() ? Stream.of(overall) : valid.stream().flatMap(period -> spans(period, overall, today)));
        for (DocumentNode exception : exceptions) {
            for (FeedSpan<Instant> gap :
                    spans(exception, overall, today.minusDays(LOOK_BACK_DAYS)).toList()) {
                spans = spans.stream().flatMap(span -> span.without(gap)).toList();
            }
        }
        Instant now = later(overall.from(), today.atStartOfDay(ZoneOffset.UTC).toInstant());
        if (exceptions.stream().anyMatch(DatexValidity::recurs)
                && overall.until().isAfter(overall.from().plus(KNOWN_AHEAD))) {
            FeedSpan<Instant> known = new FeedSpan<>(now.minus(Duration.ofDays(1)), now.plus(KNOWN_AHEAD));
            spans = spans.stream().filter(span -> !span.within(known).isEmpty()).toList();
        }
        boolean recurs = Stream.concat(valid.stream(), exceptions.stream()).anyMatch(DatexValidity::recurs);
        boolean stillOn = !recurs
                && (isTrue(validity.get("overrunning"))
                        || (valid.isEmpty()
                                && validity.get("validityStatus").word().equals("active")));
        Instant published = instant(record.get(DatexPublication.PUBLICATION), "publicationTime", Instant.MIN);
        List<ClosurePeriod> periods = new ArrayList<>();
        for (FeedSpan<Instant> span : spans) {
            boolean endless = span.until().equals(Instant.MAX)
                    || (stillOn
                            && periods.size() == spans.size() - 1
                            && span.until().isBefore(published));
            ClosurePeriod period =
                    new ClosurePeriod(span.from(), endless ? null : span.until(), zone == null, "", List.of());
            periods.add(recurs || spans.size() > 1 ? period.labelledByStart() : period);
        }
        return periods;
    }

    private Stream<FeedSpan<Instant>> spans(DocumentNode period, FeedSpan<Instant> overall, LocalDate day) {
        FeedSpan<Instant> bounds = span(period, "startOfPeriod", "endOfPeriod").within(overall);
        if (bounds.isEmpty() || !recurs(period)) {
            return Stream.of(bounds).filter(span -> !span.isEmpty());
        }
        ZoneId clocks = zone == null ? ZoneOffset.UTC : Objects.requireNonNullElse(offsetOfHours(period), zone);
        // The night before may run into the first day.
        LocalDate first = LocalDate.ofInstant(bounds.from(), clocks).minusDays(1);
        LocalDate last =
                bounds.until().equals(Instant.MAX) ? LocalDate.MAX : LocalDate.ofInstant(bounds.until(), clocks);
        List<FeedTimes.Hours> hours = hours(period);
        Recurrence recurrence = new Recurrence(day);
        List<DocumentNode> rules = period.get(DAYS).list();
        if (rules.isEmpty()) {
            recurrence.repeat(first, last, weekday -> hours);
        }
        for (DocumentNode rule : rules) {
            Predicate<Integer> weekdays = chosen(rule, "applicableDay", WEEKDAYS);
            Predicate<Integer> weeks = chosen(rule, "applicableWeek", WEEKS);
            Predicate<Integer> months = chosen(rule, "applicableMonth", MONTHS);
            if (!rule.declares("applicableWeek") && !rule.declares("applicableMonth")) {
                recurrence.repeat(first, last, weekday -> weekdays.test(weekday.getValue()) ? hours : List.of());
                continue;
            }
            // Whole calendar years, so that the periods stay the same from day to day.
            LocalDate from = later(first, day.minusYears(1).withDayOfYear(1));
            from.datesUntil(later(first, day).plusYears(2).withDayOfYear(1))
                    .filter(date -> !date.isAfter(last)
                            && weekdays.test(date.getDayOfWeek().getValue())
                            && weeks.test((date.getDayOfMonth() + 6) / 7)
                            && months.test(date.getMonthValue()))
                    .forEach(date -> recurrence.repeat(date, date, weekday -> hours));
        }
        return recurrence.periods(LocalDateTime.MIN, LocalDateTime.MAX, clocks).stream()
                .map(each -> new FeedSpan<>(
                                Objects.requireNonNull(each.from()),
                                Objects.requireNonNullElse(each.until(), Instant.MAX))
                        .within(bounds))
                .filter(span -> !span.isEmpty());
    }

    /** Tests a number, from 1, among the names. A rule that lists none has them all. */
    private static Predicate<Integer> chosen(DocumentNode rule, String field, List<String> names) {
        List<Integer> numbers = new ArrayList<>();
        for (DocumentNode value : rule.get(field).list()) {
            String name = names.stream()
                    .filter(value.text()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new DocumentException(field + ": \"" + value.text() + "\" is unknown"));
            numbers.add(names.indexOf(name) + 1);
        }
        return number -> numbers.isEmpty() || numbers.contains(number);
    }

    private static List<FeedTimes.Hours> hours(DocumentNode period) {
        List<FeedTimes.Hours> hours = period.get(HOURS).list().stream()
                .map(part -> FeedTimes.Hours.of(
                        timeOfDay(part, "startTimeOfPeriod")
                                .time()
                                .toLocalTime()
                                .toString(),
                        timeOfDay(part, "endTimeOfPeriod").time().toLocalTime().toString()))
                .toList();
        return hours.isEmpty() ? List.of(FeedTimes.Hours.ALL_DAY) : hours;
    }

    private static @Nullable ZoneOffset offsetOfHours(DocumentNode period) {
        List<DocumentNode> hours = period.get(HOURS).list();
        return hours.isEmpty()
                ? null
                : timeOfDay(hours.get(0), "startTimeOfPeriod").offset();
    }

    private static FeedTimes.Moment timeOfDay(DocumentNode hours, String field) {
        String text = hours.get(field).text();
        try {
            return Objects.requireNonNull(FeedTimes.moment(LocalDate.EPOCH + "T" + text, false));
        } catch (DocumentException e) {
            throw new DocumentException(field + ": \"" + text + "\" is no time of day such as 17:00:00");
        }
    }

    private static boolean recurs(DocumentNode period) {
        return period.get(HOURS, DAYS).isPresent();
    }

    private FeedSpan<Instant> span(DocumentNode parent, String start, String end) {
        FeedSpan<Instant> span =
                new FeedSpan<>(instant(parent, start, ALWAYS.from()), instant(parent, end, ALWAYS.until()));
        if (span.until().isBefore(span.from())) {
            throw new DocumentException(end + ": is before " + start);
        }
        return span;
    }

    private Instant instant(DocumentNode parent, String field, Instant absent) {
        FeedTimes.Moment moment;
        try {
            moment = FeedTimes.moment(parent.get(field).text(), absent.equals(ALWAYS.until()));
        } catch (DocumentException e) {
            throw new DocumentException(field + ": " + e.getMessage());
        }
        return moment == null ? absent : zone == null ? moment.time().toInstant(ZoneOffset.UTC) : moment.instant(zone);
    }

    private static List<FeedSpan<Instant>> joined(Stream<FeedSpan<Instant>> spans) {
        return FeedSpan.joined(spans.filter(span -> !span.isEmpty()));
    }
}
