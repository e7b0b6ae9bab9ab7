package io.itinerant.formats.csv;

import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds a file's delimiter and header together: the pair under which the most columns make sense. */
final class SheetParser {
    private static final int PREVIEW_ROWS = 30;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t ]*\\R");
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cc}\\x{200B}]+|[\\s\\p{Z}\\p{Cc}\\x{200B}]+$");

    private static final Pattern TOTALS = Pattern.compile("(?i) *(total|totals|sum|合計|總計):?( [-\\d., ]*)?");

    private record Header(char delimiter, int row, Sheet.Layout layout, int score) {}

    private SheetParser() {}

    static Sheet parse(TextFile file, ImportDiagnostics diagnostics) {
        Matcher declared = DECLARED.matcher(file.text());
        Header best = null;
        for (char delimiter : (declared.lookingAt() ? declared.group(1) : ",;\t|").toCharArray()) {
            List<Row> rows = rows(file, delimiter, true);
            for (int i = 0; i < rows.size(); i++) {
                Header header = header(delimiter, rows, i);
                if (header.score() > (best == null ? 0 : best.score())) {
                    best = header;
                }
                // Rows of data can look like the header of a matrix.
                if (header.score() > 2) {
                    break;
                }
            }
        }
        if (best == null) {
            throw new BadInputException(file.name() + ": " + (file.text().isBlank() ? "is empty" : "no header found")
                    + "; expected places (id or name, kind, lat, lon...), pairs (from, to, minutes) or a square"
                    + " matrix with the same ids along its top and down its side");
        }
        List<Row> rows = rows(file, best.delimiter(), false);
        List<Row> table = new ArrayList<>(rows.subList(best.row(), rows.size()));
        Row last = table.get(table.size() - 1);
        if (table.size() > 2 && TOTALS.matcher(String.join(" ", last.cells())).matches()) {
            diagnostics.notice(file.name() + ":" + last.line() + ": ignoring the row of totals");
            table.remove(table.size() - 1);
        }
        if (table.size() > 1 && best.layout() != Sheet.Layout.MATRIX && holdsUnits(table.get(1))) {
            Row units = table.remove(1);
            table.set(0, withUnits(table.get(0), units));
            diagnostics.notice(file.name() + ":" + units.line() + ": reading this row as the units of the columns");
        }
        return Sheet.of(file.name(), best.delimiter(), best.layout(), table);
    }

    /** The first column is the id or the start, which has no unit; and no cell holds a number. */
    private static boolean holdsUnits(Row row) {
        return row.cell(0).isEmpty()
                && row.cells().stream()
                        .allMatch(cell -> CellParser.absent(cell)
                                || cell.matches("[(\\[]\\D+[)\\]]|[\\p{Sc}°%]")
                                || Unit.named(cell).isPresent());
    }

    private static Row withUnits(Row header, Row units) {
        List<String> titles = new ArrayList<>(header.cells());
        for (int i = 0; i < titles.size(); i++) {
            String joined = titles.get(i) + " " + units.cell(i);
            if (Column.of(i, joined).filter(column -> column.unit() != null).isPresent()) {
                titles.set(i, joined.strip());
            }
        }
        return new Row(header.line(), titles);
    }

    private static Header header(char delimiter, List<Row> rows, int index) {
        Row row = rows.get(index);
        Set<ColumnRole> fields = EnumSet.noneOf(ColumnRole.class);
        row.cells().forEach(title -> Column.of(0, title).ifPresent(column -> fields.add(column.role())));
        boolean named = fields.contains(ColumnRole.ID) || fields.contains(ColumnRole.NAME);
        boolean placed = fields.contains(ColumnRole.KIND) || fields.contains(ColumnRole.LAT);
        if (fields.contains(ColumnRole.FROM) && fields.contains(ColumnRole.TO) && !(named && placed)) {
            return new Header(delimiter, index, Sheet.Layout.PAIRS, fields.size());
        } else if (named && fields.size() > 1) {
            return new Header(delimiter, index, Sheet.Layout.PLACES, fields.size());
        }
        List<Row> below = rows.subList(index + 1, rows.size());
        long labelled = below.stream()
                .filter(next -> next.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(1)
                        .anyMatch(label -> row.cells().stream().anyMatch(cell -> CellParser.sameLabel(cell, label))))
                .count();
        boolean matrix = labelled >= 2 && labelled * 2 > below.size() && row.width() >= labelled;
        return new Header(delimiter, index, Sheet.Layout.MATRIX, matrix ? row.width() : 0);
    }

    /** Without empty rows and comments. A preview ends quietly at broken quoting, as its delimiter may be wrong. */
    private static List<Row> rows(TextFile file, char delimiter, boolean preview) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(preview)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (!(preview && rows.size() == PREVIEW_ROWS) && records.hasNext()) {
                Row row = new Row(
                        line, records.next().stream().map(SheetParser::tidy).toList());
                if (row.width() > (isComment(row.cell(0)) ? 1 : 0)) {
                    rows.add(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            if (!preview) {
                throw new BadInputException(file.name() + ":" + line + ": a quoted cell is never closed, or text"
                        + " follows its closing quote; write a quote inside a cell as \"\"");
            }
        }
        return rows;
    }

    private static boolean isComment(String cell) {
        return cell.startsWith("#") || cell.startsWith("```");
    }

    private static String tidy(String cell) {
        return Normalizer.normalize(
                PADDING.matcher(cell).replaceAll("").replace("\r\n", "\n").replace('\u00a0', ' '), Normalizer.Form.NFC);
    }
}
