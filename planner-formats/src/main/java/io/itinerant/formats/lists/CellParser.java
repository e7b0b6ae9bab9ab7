package io.itinerant.formats.lists;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.lists.ListSettings.Decimal;
import io.itinerant.formats.text.Printable;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of one sheet. Where 1.234 could be either, the sheet's other numbers say which. */
final class CellParser {
    private static final Set<String> ABSENT = Set.of("", "-", "–", "—", "n/a", "#n/a", "na", "null", "nan", "\\n");
    private static final Pattern POINT =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d\\d?)?");
    private static final Pattern COMMA =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?|,\\d+)([eE][-+]?\\d\\d?)?");
    private static final Pattern GROUP_GAP = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\s*(\\p{Alpha}+)\\.?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d):([0-5]\\d)");
    private static final Pattern HOURS_MINUTES =
            Pattern.compile("(?i)(\\d{1,3}) ?h(?:ours?|rs?)? ?([0-5]?\\d) ?(?:m|mins?|minutes)?");
    private static final int MAX_NUMBER_LENGTH = 60;

    /** A time in seconds or a distance in metres. */
    record Measure(double value, boolean isTime) {}

    private final @Nullable Decimal decimal;

    CellParser(Sheet sheet, @Nullable Decimal given) {
        decimal = given == null ? markOf(sheet) : given;
    }

    private static @Nullable Decimal markOf(Sheet sheet) {
        Set<Decimal> seen = EnumSet.noneOf(Decimal.class);
        for (Row row : sheet.rows()) {
            if (sheet.layout() == Sheet.Layout.MATRIX) {
                row.cells().stream().skip(1).forEach(cell -> note(cell, false, seen));
            }
            for (Column column : sheet.columns().values()) {
                if (column.role().isNumeric()) {
                    note(
                            row.cell(column.index()),
                            column.role() == ColumnRole.LAT || column.role() == ColumnRole.LON,
                            seen);
                }
            }
        }
        if (seen.isEmpty() && sheet.delimiter() == ',') {
            // Unquoted points are the format's own way; 1,234 in quotes remains open.
            boolean commas = sheet.rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .anyMatch(cell -> cell.contains(",") && cell.matches("\\D{0,4}\\d+,\\d{3}\\D{0,11}"));
            return commas ? null : Decimal.POINT;
        }
        return seen.size() == 1 ? seen.iterator().next() : null;
    }

    private static void note(String cell, boolean small, Set<Decimal> seen) {
        if ((cell.indexOf('.') < 0 && cell.indexOf(',') < 0) || cell.length() > MAX_NUMBER_LENGTH) {
            return;
        }
        String digits = digits(cell).replaceAll("^[^\\d.,]+|\\D+$", "");
        boolean point = POINT.matcher(digits).matches() && !(small && digits.contains(","));
        boolean comma = COMMA.matcher(digits).matches() && !(small && digits.contains("."));
        if (point != comma) {
            seen.add(point ? Decimal.POINT : Decimal.COMMA);
        }
    }

    /** A program that holds a column of ids as numbers writes 12 as 12.0. */
    static String id(String cell) {

        return cell.endsWith("0") && cell.matches("\\d+[.,]0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    static boolean absent(String cell) {
        return ABSENT.contains(cell.toLowerCase(Locale.ROOT));
    }

    double number(String title, String cell) {
        return number(title, cell, decimal);
    }

    /** A number that is never in the thousands, so that any mark in it is decimal. */
    static double small(String title, String cell) {
        return number(title, cell, cell.contains(",") ? Decimal.COMMA : Decimal.POINT);
    }

    private static double number(String title, String cell, @Nullable Decimal mark) {
        String digits = cell.length() > MAX_NUMBER_LENGTH ? "" : digits(cell);
        boolean point = POINT.matcher(digits).matches();
        boolean comma = COMMA.matcher(digits).matches();
        if (!point && !comma) {
            throw fault(title, cell, "is not a number");
        } else if (point && comma && mark == null && (digits.contains(".") || digits.contains(","))) {
            throw fault(
                    title,
                    cell,
                    "may have decimals or thousands; name the decimal mark with --decimal point or"
                            + " --decimal comma");
        }
        return Double.parseDouble(
                point && !(comma && mark == Decimal.COMMA)
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
    }

    private static String digits(String cell) {
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
        return GROUP_GAP.matcher(plain).replaceAll("").strip();
    }

    double money(String title, String cell) {
        return cell.matches("(?i)free( entry| admission)?|no|frei|kostenlos|gratis|gratuit")
                ? 0
                : number(title, cell.replaceAll("[A-Z]{0,2}\\p{Sc}|^[A-Z]{3}(?=.*\\d)|(?<=[\\d ])[A-Z]{3}$|元", ""));
    }

    /** In the cell's own unit, else in {@code unit}; {@code advice} says how to supply one that is missing. */
    Measure measure(String title, String cell, @Nullable Unit unit, boolean timeOnly, String advice) {
        Matcher clock = CLOCK.matcher(cell);
        Matcher spoken = HOURS_MINUTES.matcher(cell);
        if (clock.matches()) {
            return new Measure(part(clock, 1) * 3600 + part(clock, 2) * 60 + part(clock, 3), true);
        } else if (spoken.matches()) {
            return new Measure(part(spoken, 1) * 3600 + part(spoken, 2) * 60, true);
        } else if (cell.contains(":")) {
            throw fault(title, cell, "may be hours and minutes or minutes and seconds; write it as H:MM:SS");
        }
        Matcher own = WITH_UNIT.matcher(cell);
        Unit written = own.matches() ? Unit.named(own.group(2)).orElse(null) : null;
        double value = number(title, written == null ? cell : own.group(1));
        Unit meant = written == null ? unit : written;
        if (meant == null) {
            throw fault(title, cell, "has no unit; " + advice);
        } else if (timeOnly && meant == Unit.METERS) {
            meant = Unit.MINUTES;
        } else if (timeOnly && !meant.isTime()) {
            throw fault(title, cell, "is a distance where a time is expected");
        }
        if (value < 0) {
            throw fault(title, cell, "must not be negative");
        }
        return new Measure(value * meant.size(), meant.isTime());
    }

    private static double part(Matcher matcher, int group) {
        return Double.parseDouble(matcher.group(group));
    }

    static boolean truth(String title, String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "t", "1", "x", "wahr", "ja", "vrai", "oui", "是" -> true;
            case "false", "no", "n", "f", "0", "falsch", "nein", "faux", "non", "否" -> false;
            default -> throw fault(title, cell, "must be yes or no");
        };
    }

    static InvalidFieldException fault(String title, String cell, String problem) {
        return new InvalidFieldException(title, Printable.quoted(cell) + " " + problem);
    }
}
