package io.itinerant.core.model;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks that the model's constructors share. */
final class Require {
    static final int MAX_ID_CHARACTERS = 256;
    /** Room for the default id of a link between two places of the longest ids. */
    static final int MAX_LINK_ID_CHARACTERS = 2 * MAX_ID_CHARACTERS + 1;

    private static final int MAX_REGION_ID_CHARACTERS = 64;
    private static final int MAX_TEXT_CHARACTERS = 4096;
    private static final Instant FIRST = Instant.parse("1970-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59Z");
    private static final double LARGEST = 1e12;

    private Require() {}

    static void that(boolean holds, String field, String problem) {
        if (!holds) {
            throw new InvalidFieldException(field, problem);
        }
    }

    static void id(String value, String field) {
        id(value, MAX_ID_CHARACTERS, field);
    }

    static void id(String value, int max, String field) {
        that(!value.isBlank(), field, "must not be empty");
        atMost(value.length(), max, "characters", field);
    }

    static void text(@Nullable String value, String field) {
        atMost(value == null ? 0 : value.length(), MAX_TEXT_CHARACTERS, "characters", field);
    }

    static <T> List<T> list(List<T> values, int max, String field) {
        atMost(values.size(), max, "entries", field);
        return List.copyOf(values);
    }

    static List<String> words(List<String> values, int max, String field) {
        values.forEach(value -> atMost(value.length(), MAX_ID_CHARACTERS, "characters", field));
        return list(values, max, field);
    }

    static void atMost(int size, int max, String unit, String field) {
        if (size > max) {
            throw new InvalidFieldException(field, "has " + size + " " + unit + ", over the limit of " + max);
        }
    }

    static void regionId(String value, String field) {
        id(value, MAX_REGION_ID_CHARACTERS, field);
        that(value.indexOf('/') < 0, field, "a region id must not contain '/'");
    }

    static List<String> ids(List<String> values, int max, String field) {
        List<String> ids = list(values, max, field);
        for (int i = 0; i < ids.size(); i++) {
            id(ids.get(i), MAX_LINK_ID_CHARACTERS, field + "[" + i + "]");
        }
        return ids;
    }

    static void between(double value, double min, double max, String field) {
        if (!(value >= min && value <= max)) {
            throw new InvalidFieldException(
                    field, "must be from " + plain(min) + " to " + plain(max) + ", not " + plain(value));
        }
    }

    static void notNegative(double value, String field) {
        if (value < 0) {
            throw new InvalidFieldException(field, "must not be negative, but is " + plain(value));
        }
        between(value, 0, LARGEST, field);
    }

    static void finite(double value, String field) {
        between(value, -LARGEST, LARGEST, field);
    }

    /** Plans are exact to the second, so the fraction is dropped. */
    static Instant instant(Instant value, String field) {
        that(!value.isBefore(FIRST) && !value.isAfter(LAST), field, "must lie in the years 1970 to 9999");
        return value.truncatedTo(ChronoUnit.SECONDS);
    }

    private static String plain(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
