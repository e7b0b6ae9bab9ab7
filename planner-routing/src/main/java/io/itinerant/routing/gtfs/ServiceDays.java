package io.itinerant.routing.gtfs;

import java.time.LocalDate;
import java.util.BitSet;

/**
 * The dates on which a service runs, with its exceptions. Nobody writes to the bits.
 *
 * @param first the first such date, if there is any
 * @param days a bit for each, by the days since {@code first}
 */
public record ServiceDays(LocalDate first, BitSet days) {

    public boolean has(LocalDate date) {
        long day = date.toEpochDay() - first.toEpochDay();
        return day >= 0 && day < days.length() && days.get((int) day);
    }

    /** The day before {@code first} if there is no date. */
    public LocalDate last() {
        return first.plusDays(days.length() - 1L);
    }
}
