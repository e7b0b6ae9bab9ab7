package io.itinerant.core.internal.rules;

import java.time.LocalDate;

/**
 * The night after {@code date}. Times are seconds since 1970.
 *
 * @param middle 03:00, when one day of a trip turns into the next
 */
public record DueNight(LocalDate date, long arriveBy, long middle, long leaveFrom, int restSeconds)
        implements Obligation {
    /** The first moment at which a traveller who came at {@code arrival} may leave. */
    public long restedAt(long arrival) {
        return Math.max(leaveFrom, arrival + restSeconds);
    }

    long distanceTo(long arrival, long departure) {
        return Math.max(0, Math.max(arrival - middle, middle - departure));
    }
}
