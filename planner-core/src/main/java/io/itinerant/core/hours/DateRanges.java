package io.itinerant.core.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDay;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;

/** Months and dates: "Nov-Mar", "Dec 24-26", "2027 May 01+", "easter -2 days", "Mar Su[-1]-Oct Su[-1]". */
@SuppressWarnings("EnumOrdinal") // The parser gives months and weekdays no number but their order.
final class DateRanges {
    private DateRanges() {}

    /** The parser takes any number for a year. */
    static Rule checked(Rule rule) {
        for (DateRange range : Objects.requireNonNullElse(rule.getDates(), List.<DateRange>of())) {
            for (DateWithOffset end : new DateWithOffset[] {range.getStartDate(), range.getEndDate()}) {
                if (end != null && !end.undefinedYear() && end.getYear() > 9999) {
                    throw new IllegalArgumentException("No such year: " + end.getYear());
                }
            }
        }
        return rule;
    }

    static boolean contains(DateRange range, LocalDate date) {
        if (!range.getStartDate().undefinedYear()) {
            return contains(range, range.getStartDate().getYear(), date);
        }
        // A range may wrap into the next year, and an offset may reach back into the last.
        for (int year = date.getYear() - 1; year <= date.getYear() + 1; year++) {
            if (contains(range, year, date)) {
                return true;
            }
        }
        return false;
    }

    private static boolean contains(DateRange range, int year, LocalDate date) {
        DateWithOffset start = range.getStartDate();
        int month = monthOf(start, 1);
        LocalDate first = resolve(start, year, month, false);
        return !date.isBefore(first)
                && !date.isAfter(last(range, year, month, first))
                && DaySelector.onStep(ChronoUnit.DAYS.between(first, date), range.getInterval());
    }

    private static LocalDate last(DateRange range, int year, int month, LocalDate first) {
        DateWithOffset start = range.getStartDate();
        DateWithOffset end = range.getEndDate();
        if (end == null) {
            if (start.isOpenEnded()) {
                return start.undefinedYear() ? LocalDate.of(year, 12, 31) : LocalDate.MAX;
            }
            return resolve(start, year, month, true);
        }
        if (!end.undefinedYear()) {
            return resolve(end, end.getYear(), monthOf(end, month), true);
        }
        LocalDate last = resolve(end, year, monthOf(end, month), true);
        if (!last.isBefore(first)) {
            return last;
        }
        if (end.getMonth() == null && end.getVarDate() == null) {
            YearMonth next = YearMonth.of(year, month).plusMonths(1);
            return resolve(end, next.getYear(), next.getMonthValue(), true);
        }
        return resolve(end, year + 1, monthOf(end, month), true);
    }

    private static LocalDate resolve(DateWithOffset named, int year, int month, boolean asEnd) {
        LocalDate date = named.getVarDate() != null ? easter(year) : inMonth(named, YearMonth.of(year, month), asEnd);
        if (named.getWeekDayOffset() != null) {
            DayOfWeek day = dayOfWeek(named.getWeekDayOffset());
            date = date.with(
                    named.isWeekDayOffsetPositive() ? TemporalAdjusters.next(day) : TemporalAdjusters.previous(day));
        }
        return date.plusDays(named.getDayOffset());
    }

    private static LocalDate inMonth(DateWithOffset named, YearMonth month, boolean asEnd) {
        if (named.getNthWeekDay() != null) {
            return month.atDay(1)
                    .with(TemporalAdjusters.dayOfWeekInMonth(named.getNth(), dayOfWeek(named.getNthWeekDay())));
        }
        if (named.undefinedDay()) {
            return asEnd ? month.atEndOfMonth() : month.atDay(1);
        }
        if (month.isValidDay(named.getDay())) {
            return month.atDay(named.getDay());
        }
        // In a common year, "Feb 29" alone is no day at all.
        return asEnd ? month.atEndOfMonth() : month.atEndOfMonth().plusDays(1);
    }

    private static int monthOf(DateWithOffset named, int otherwise) {
        return named.getMonth() == null ? otherwise : named.getMonth().ordinal() + 1;
    }

    private static DayOfWeek dayOfWeek(WeekDay day) {
        return DayOfWeek.of(day.ordinal() + 1);
    }

    /** Western Easter Sunday, by the anonymous Gregorian computus. */
    private static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int lunarShift = (century - (century + 8) / 25 + 1) / 3;
        int fullMoon = (19 * golden + century - century / 4 - lunarShift + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - fullMoon - year % 4) % 7;
        int weeksBack = (golden + 11 * fullMoon + 22 * toSunday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(fullMoon + toSunday - 7L * weeksBack);
    }
}
