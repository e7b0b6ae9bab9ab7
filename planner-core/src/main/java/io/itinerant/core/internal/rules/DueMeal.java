package io.itinerant.core.internal.rules;

import java.time.LocalDate;

/** A meal of one date, which starts from the second {@code opens} to the second {@code closes}. */
public record DueMeal(LocalDate date, String name, long opens, long closes, int seconds) implements Obligation {
    /** Whether a stay from {@code start} to {@code end} spans the whole window. */
    public boolean isSpannedBy(long start, long end) {
        return start <= opens && closes <= end;
    }

    long distanceTo(long second) {
        return Math.max(0, Math.max(opens - second, second - closes));
    }
}
