package io.itinerant.core.hours;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Public holidays by ISO 3166 code, such as "DE" or "DE-BY". A country with no calendar has none. */
final class PublicHolidays {
    private record Calendar(String country, int year) {}

    /** A memo of a pure function: reading a calendar costs far more than evaluating a place's hours. */
    private static final LoadingCache<Calendar, Set<LocalDate>> DATES =
            Caffeine.newBuilder().maximumSize(1024).build(PublicHolidays::load);

    private PublicHolidays() {}

    static boolean includes(@Nullable String country, LocalDate date) {
        return country != null
                && DATES.get(new Calendar(country, date.getYear())).contains(date);
    }

    private static Set<LocalDate> load(Calendar calendar) {
        String[] codes = calendar.country().strip().toLowerCase(Locale.ROOT).split("-", -1);
        if (HolidayManager.getSupportedCalendarCodes().stream().noneMatch(codes[0]::equalsIgnoreCase)) {
            return Set.of();
        }
        return HolidayManager.getInstance(ManagerParameters.create(codes[0]))
                .getHolidays(Year.of(calendar.year()), Arrays.copyOfRange(codes, 1, codes.length))
                .stream()
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .map(Holiday::getDate)
                .collect(Collectors.toUnmodifiableSet());
    }
}
