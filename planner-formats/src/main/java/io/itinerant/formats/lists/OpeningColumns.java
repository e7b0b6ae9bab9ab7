package io.itinerant.formats.lists;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes opening hours of a column of opening times and one of closing times. */
record OpeningColumns(Column opens, Column closes) {
    private static final Pattern TIME =
            Pattern.compile("(?i)(\\d{1,2})(?:(?:[:.h]|(?=\\d\\d\\b))([0-5]\\d)(?::00)?|h)? ?(?:([ap])\\.?m\\.?|uhr)?");

    /** Empty unless some row has a time in both: "open" may also be a yes or a no. */
    static Optional<OpeningColumns> of(Sheet sheet) {
        Column opens =
                sheet.columns().getOrDefault(ColumnRole.OPENS, sheet.columns().get(ColumnRole.HOURS));
        Column closes = sheet.columns().get(ColumnRole.CLOSES);
        return opens != null
                        && closes != null
                        && sheet.rows().stream()
                                .anyMatch(row -> isTime(row.cell(opens.index())) && isTime(row.cell(closes.index())))
                ? Optional.of(new OpeningColumns(opens, closes))
                : Optional.empty();
    }

    /** In OpenStreetMap's syntax, or null if the row gives neither time. */
    @Nullable
    String hours(Row row) {
        String opening = row.cell(opens.index());
        if (CellParser.absent(opening) && CellParser.absent(row.cell(closes.index()))) {
            return null;
        } else if (opening.matches("(?i)(open )?24( ?h(ours|rs)?|/7)")) {
            return "24/7";
        }
        int from = minute(opens, row) % 1440;
        int to = minute(closes, row);
        String closing = row.cell(closes.index());
        // "9" to "5" ends in the afternoon, and "18" to "2" at night.
        if (closing.matches("([1-9]|1[01])([:.]\\d\\d)?") && to < from && to + 720 > from) {
            if (to < 4 * 60) {
                throw CellParser.fault(closes.title(), closing, "may be in the afternoon or at night; add am or pm");
            }
            to += 720;
        }
        to = to == 0 ? 1440 : to;
        return String.format(Locale.ROOT, "%02d:%02d-%02d:%02d", from / 60, from % 60, to / 60, to % 60);
    }

    private static boolean isTime(String cell) {
        return !cell.matches("[01]") && TIME.matcher(cell).matches();
    }

    private static int minute(Column column, Row row) {
        String cell = row.cell(column.index());
        Matcher time = TIME.matcher(cell);
        if (!time.matches() || Integer.parseInt(time.group(1)) > (time.group(3) == null ? 24 : 12)) {
            throw CellParser.fault(column.title(), cell, "must be a time of day, such as 09:30 or 5 pm");
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(3) != null) {
            hour = hour % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0);
        }
        return hour * 60 + (time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    }
}
