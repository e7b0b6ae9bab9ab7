package io.itinerant.formats.lists;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with its header understood. A matrix has no columns in that sense. */
record Sheet(String name, char delimiter, Layout layout, Row header, Map<ColumnRole, Column> columns, List<Row> rows) {
    enum Layout {
        PLACES,
        /** The places of a map file, which are numbered and stand on no line. */
        POINTS,
        PAIRS,
        MATRIX
    }

    /** The first of {@code table} is the header. */
    static Sheet of(String name, char delimiter, Layout layout, List<Row> table, Headers headers) {
        int margin = Row.margin(table);
        List<Row> rows = table.stream()
                .map(row -> new Row(
                        row.line(), row.cells().subList(margin, row.cells().size())))
                .toList();
        Row header = rows.get(0);
        return new Sheet(
                name,
                delimiter,
                layout,
                header,
                layout == Layout.MATRIX ? Map.of() : columnsOf(name, header, headers),
                rows.stream().filter(row -> !row.cells().equals(header.cells())).toList());
    }

    private static Map<ColumnRole, Column> columnsOf(String name, Row header, Headers headers) {
        Map<ColumnRole, Column> columns = new EnumMap<>(ColumnRole.class);
        for (Column column : headers.columnsOf(header)) {
            columns.merge(column.role(), column, (a, b) -> {
                if (a.rank() == b.rank() && a.unit() == b.unit() && !a.isGuess()) {
                    throw new BadInputException(name + ":" + header.line() + ": the columns "
                            + ImportDiagnostics.some(List.of(a.title(), b.title()))
                            + " mean the same; choose one with --column "
                            + a.role().field() + "=HEADER");
                }
                return a.rank() <= b.rank() ? a : b;
            });
        }
        return columns;
    }

    boolean holdsPlaces() {
        return layout == Layout.PLACES || layout == Layout.POINTS;
    }

    String where(Row row) {
        if (layout == Layout.POINTS) {
            return row.line() == 0 ? name : name + ": feature " + row.line();
        }
        return name + ":" + row.line();
    }

    /** Says which columns are left out: all that have a title or a value and are not {@code used}. */
    void noteIgnored(Predicate<Integer> used, ImportDiagnostics diagnostics) {
        List<String> ignored = IntStream.range(0, header.cells().size())
                .filter(i -> !used.test(i))
                .filter(i -> !header.cell(i).isEmpty()
                        || rows.stream().anyMatch(row -> !row.cell(i).isEmpty()))
                .mapToObj(i -> header.cell(i).isEmpty() ? "column " + (i + 1) + ", with no title" : header.cell(i))
                .toList();
        if (!ignored.isEmpty()) {
            diagnostics.notice(where(header) + ": ignoring the columns " + ImportDiagnostics.some(ignored));
        }
    }

    /** Empty if the sheet has no such column. */
    String text(Row row, ColumnRole role) {
        Column column = columns.get(role);
        return column == null ? "" : row.cell(column.index());
    }

    /** Reads each row that fits the header, and says which columns are among {@code used}. */
    void read(Map<ColumnRole, Column> used, ImportDiagnostics diagnostics, Consumer<Row> reader) {
        diagnostics.notice(where(header) + ": reading " + Column.described(used));
        noteIgnored(i -> used.values().stream().anyMatch(column -> column.index() == i), diagnostics);
        if (rows.isEmpty()) {
            diagnostics.notice(name + ": has a header and no rows");
        }
        for (Row row : rows) {
            diagnostics.reached(this, row);
            diagnostics.attempt(where(row), () -> {
                if (row.width() > header.cells().size()) {
                    throw new InvalidFieldException(
                            "row",
                            Printable.quoted(row.cell(row.width() - 1)) + " is beyond the last column; put quotes"
                                    + " around a cell that holds the delimiter");
                }
                reader.accept(row);
            });
        }
    }
}
