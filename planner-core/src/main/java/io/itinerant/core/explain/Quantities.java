package io.itinerant.core.explain;

import java.util.Locale;

/** Money and durations as a traveller would say them. */
public final class Quantities {
    private Quantities() {}

    public static String amount(double value) {
        return value == Math.rint(value)
                ? String.format(Locale.ROOT, "%.0f", value)
                : String.format(Locale.ROOT, "%.2f", value);
    }

    public static String minutes(long seconds) {
        long minutes = Math.max(1, Math.round(seconds / 60.0));
        return minutes + (minutes == 1 ? " minute" : " minutes");
    }
}
