package io.itinerant.formats.lists;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A unit of time or distance. */
public enum Unit {
    SECONDS(true, 1, "s sec secs second seconds"),
    MINUTES(true, 60, "min mins minute minutes"),
    HOURS(true, 3600, "h hr hrs hour hours"),
    METERS(false, 1, "m meter meters metre metres"),
    KM(false, 1000, "km kms kilometer kilometers kilometre kilometres"),
    MILES(false, 1609.344, "mi mile miles");

    private final boolean time;
    private final double size;
    private final String spellings;

    Unit(boolean time, double size, String spellings) {
        this.time = time;
        this.size = size;
        this.spellings = spellings;
    }

    public static Optional<Unit> named(String word) {
        String plain = word.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> List.of(unit.spellings.split(" ")).contains(plain))
                .findFirst();
    }

    public boolean isTime() {
        return time;
    }

    /** In seconds or metres. */
    double size() {
        return size;
    }
}
