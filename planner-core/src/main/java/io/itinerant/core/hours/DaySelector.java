package io.itinerant.core.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.Holiday;
import ch.poole.openinghoursparser.Nth;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The dates that a rule is about. Each kind of selector that it has must match. */
@SuppressWarnings("EnumOrdinal") // The parser gives weekdays no number but their order.
final class DaySelector {
    private final List<YearRange> years;
    private final List<WeekRange> weeks;
    private final List<DateRange> dates;
    private final List<WeekDayRange> weekdays;
    private final List<Holiday> holidays;

    DaySelector(Rule rule) {
        years = orNone(rule.getYears());
        weeks = orNone(rule.getWeeks());
        dates = orNone(rule.getDates());
        weekdays = orNone(rule.getDays());
        holidays = orNone(rule.getHolidays());
    }

    boolean isEveryDay() {
        return years.isEmpty() && weeks.isEmpty() && dates.isEmpty() && weekdays.isEmpty() && holidays.isEmpty();
    }

    boolean matches(LocalDate date, @Nullable String country) {
        return noneOrAny(years, range -> inYears(range, date.getYear()))
                && noneOrAny(weeks, range -> inWeeks(range, date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))
                && noneOrAny(dates, range -> DateRanges.contains(range, date))
                && onWeekdayOrHoliday(date, country);
    }

    private boolean onWeekdayOrHoliday(LocalDate date, @Nullable String country) {
        boolean weekday = noneOrAny(weekdays, range -> onWeekday(range, date));
        if (holidays.isEmpty()) {
            return weekday;
        }
        // School holidays differ by town and year, and no calendar of them is at hand.
        boolean holiday = noneOrAny(
                holidays,
                each -> each.getType() == Holiday.Type.PH
                        && PublicHolidays.includes(country, date.minusDays(each.getOffset())));
        // "Su,PH" is either, and "PH Su" is both.
        boolean either =
                !weekdays.isEmpty() && holidays.get(holidays.size() - 1).getUseAsWeekDay();
        return either ? weekday || holiday : weekday && holiday;
    }

    private static boolean onWeekday(WeekDayRange range, LocalDate shifted) {
        LocalDate date = shifted.minusDays(range.getOffset());
        int first = range.getStartDay().ordinal();
        int last = range.getEndDay() == null ? first : range.getEndDay().ordinal();
        int day = date.getDayOfWeek().getValue() - 1;
        return Math.floorMod(day - first, 7) <= Math.floorMod(last - first, 7)
                && noneOrAny(orNone(range.getNths()), nth -> isNth(nth, date));
    }

    private static boolean isNth(Nth nth, LocalDate date) {
        int fromStart = (date.getDayOfMonth() + 6) / 7;
        int fromEnd = -((date.lengthOfMonth() - date.getDayOfMonth()) / 7 + 1);
        int first = nth.getStartNth();
        int last = nth.getEndNth() == Nth.INVALID_NTH ? first : nth.getEndNth();
        return (first < 0 ? fromEnd : fromStart) >= first && (last < 0 ? fromEnd : fromStart) <= last;
    }

    private static boolean inYears(YearRange range, int year) {
        int first = range.getStartYear();
        int last = range.getEndYear() == YearRange.UNDEFINED_YEAR ? first : range.getEndYear();
        return year >= first && (range.isOpenEnded() || year <= last) && onStep(year - first, range.getInterval());
    }

    private static boolean inWeeks(WeekRange range, int week) {
        int first = range.getStartWeek();
        int last = range.getEndWeek() == WeekRange.UNDEFINED_WEEK ? first : range.getEndWeek();
        boolean within = first <= last ? week >= first && week <= last : week >= first || week <= last;
        return within && onStep(week - first, range.getInterval());
    }

    static boolean onStep(long distance, int interval) {
        return interval <= 0 || distance % interval == 0;
    }

    private static <T> boolean noneOrAny(List<T> selectors, Predicate<T> matches) {
        for (T selector : selectors) {
            if (matches.test(selector)) {
                return true;
            }
        }
        return selectors.isEmpty();
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : List.copyOf(list);
    }
}
