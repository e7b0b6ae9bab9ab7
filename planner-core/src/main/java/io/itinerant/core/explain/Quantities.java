package io.itinerant.core.explain;

import java.util.List;
import java.util.Locale;

/** Money, durations and lists as a traveller would say them. */
public final class Quantities {
    private static final int MAX_NAMES = 10;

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

    /** The first few in quotes, and how many more there are. */
    public static String some(List<String> names) {
        int shown = Math.min(names.size(), MAX_NAMES);
        return "\"" + String.join("\", \"", names.subList(0, shown)) + "\""
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
