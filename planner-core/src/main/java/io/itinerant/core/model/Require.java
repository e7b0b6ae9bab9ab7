package io.itinerant.core.model;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The checks that the model's constructors share. */
final class Require {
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
        that(!value.isBlank(), field, "must not be empty");
    }

    static void regionId(String value, String field) {
        id(value, field);
        that(value.indexOf('/') < 0, field, "a region id must not contain '/'");
    }

    static List<String> ids(List<String> values, String field) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).isBlank()) {
                throw new InvalidFieldException(field + "[" + i + "]", "must not be empty");
            }
        }
        return List.copyOf(values);
    }

    static void between(double value, double least, double most, String field) {
        if (!(value >= least && value <= most)) {
            throw new InvalidFieldException(
                    field, "must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value));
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
