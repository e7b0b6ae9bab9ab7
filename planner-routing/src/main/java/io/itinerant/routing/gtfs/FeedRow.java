package io.itinerant.routing.gtfs;

import io.itinerant.core.model.Location;
import io.itinerant.core.text.ControlCharacters;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Map;

/** One row of a file, with GTFS's types of field. A field that is not of its type throws {@link BrokenRowException}. */
final class FeedRow {
    private static final int MAX_HOURS = 14 * 24;
    private static final int MAX_QUOTED_CHARS = 60;

    private final Map<String, Integer> columns;
    private final String[] values;
    private final int line;

    FeedRow(Map<String, Integer> columns, String[] values, int line) {
        this.columns = columns;
        this.values = values;
        this.line = line;
    }

    static String printable(String text) {
        return ControlCharacters.replace(text, " ");
    }

    static String quoted(String text) {
        return '"' + (text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text) + '"';
    }

    int line() {
        return line;
    }

    int contentHash() {
        return Arrays.hashCode(values);
    }

    /** Empty if the file or the row lacks the field. */
    String text(String field) {
        Integer column = columns.get(field);
        return column == null || column >= values.length ? "" : values[column].strip();
    }

    boolean has(String field) {
        return !text(field).isEmpty();
    }

    /** Text that travellers will see. */
    String label(String field) {
        return has(field) ? printable(text(field)).strip() : "";
    }

    String id(String field) {
        String id = text(field);
        if (id.isEmpty()) {
            throw broken(field, "");
        }
        return id;
    }

    int integer(String field, int min, int max) {
        int value = digits(text(field));
        if (value < min || value > max) {
            throw broken(
                    field, "is not a whole number from " + min + (max == Integer.MAX_VALUE ? " up" : " to " + max));
        }
        return value;
    }

    int count(String field) {
        return integer(field, 0, Integer.MAX_VALUE);
    }

    /** One of an enumeration's values, where blank means 0. */
    int option(String field, int max) {
        return has(field) ? integer(field, 0, max) : 0;
    }

    /** NaN unless it is a number. */
    double decimal(String field) {
        try {
            return has(field) ? Double.parseDouble(text(field)) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    Location location(String latField, String lonField) {
        Location location = new Location(degrees(latField, 90), degrees(lonField, 180));
        if (location.lat() == 0 && location.lon() == 0) {
            throw broken(latField, "with " + lonField + " 0 stands for an unknown position");
        }
        return location;
    }

    private double degrees(String field, int max) {
        double value = decimal(field);
        if (Double.isNaN(value) || Math.abs(value) > max) {
            throw broken(field, "is not a number from -" + max + " to " + max);
        }
        return value;
    }

    LocalDate date(String field) {
        try {
            return LocalDate.parse(text(field), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeException e) {
            throw broken(field, "is not a date as YYYYMMDD");
        }
    }

    /** A time of the service day. Spreadsheets drop its seconds, so those may be missing. */
    int seconds(String field) {
        String[] parts = text(field).split(":", -1);
        int hours = digits(parts[0]);
        int minutes = parts.length == 2 || parts.length == 3 ? digits(parts[1]) : -1;
        int seconds = parts.length == 3 ? digits(parts[2]) : 0;
        if (hours < 0 || minutes < 0 || minutes > 59 || seconds < 0 || seconds > 59) {
            throw broken(field, "is not a time as HH:MM:SS");
        }
        if (hours >= MAX_HOURS) {
            throw broken(field, "is " + MAX_HOURS / 24 + " days or more after its service day begins");
        }
        return hours * 3600 + minutes * 60 + seconds;
    }

    /** Negative unless it is a whole number that is not. */
    private static int digits(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    BrokenRowException broken(String field, String cause) {
        return new BrokenRowException(field + " " + (has(field) ? quoted(text(field)) + " " + cause : "is blank"));
    }
}
