package io.itinerant.formats.lists;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of a record, with the line on which it begins. */
record Row(long line, List<String> cells) {
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cc}\\x{200B}]+|[\\s\\p{Z}\\p{Cc}\\x{200B}]+$");

    /** How many columns on the left are empty in all the rows. */
    static int margin(List<Row> rows) {
        return rows.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
    }

    Row tidied() {
        return new Row(
                line,
                cells.stream()
                        .map(cell -> Normalizer.normalize(
                                PADDING.matcher(cell)
                                        .replaceAll("")
                                        .replace("\r\n", "\n")
                                        .replace('\u00a0', ' '),
                                Normalizer.Form.NFC))
                        .toList());
    }

    /** Whether it is neither empty nor a comment. */
    boolean hasContent() {
        return width() > (cell(0).startsWith("#") || cell(0).startsWith("```") ? 1 : 0);
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Up to the last cell that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
