package io.itinerant.formats.csv;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table with its header understood. A matrix has no columns in that sense. */
record Sheet(String name, char delimiter, Layout layout, Row header, Map<ColumnRole, Column> columns, List<Row> rows) {
    enum Layout {
        PLACES,
        PAIRS,
        MATRIX
    }

    /** The first of {@code table} is the header. */
    static Sheet of(String name, char delimiter, Layout layout, List<Row> table) {
        int margin = table.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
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
                layout == Layout.MATRIX ? Map.of() : columnsOf(name, header),
                rows.stream().filter(row -> !row.cells().equals(header.cells())).toList());
    }

    private static Map<ColumnRole, Column> columnsOf(String name, Row header) {
        Map<ColumnRole, Column> columns = new EnumMap<>(ColumnRole.class);
        for (int i = 0; i < header.width(); i++) {
            Column.of(i, header.cell(i))
                    .ifPresent(column -> columns.merge(column.role(), column, (a, b) -> {
                        int order = a.role().rank(a.name()) - b.role().rank(b.name());
                        if (order == 0 && a.unit() == b.unit()) {
                            throw new BadInputException(name + ":" + header.line() + ": the columns "
                                    + ImportDiagnostics.some(List.of(a.title(), b.title()))
                                    + " mean the same; rename one");
                        }
                        return order <= 0 ? a : b;
                    }));
        }
        return columns;
    }

    String where(Row row) {
        return name + ":" + row.line();
    }

    /** Empty if the sheet has no such column. */
    String text(Row row, ColumnRole role) {
        Column column = columns.get(role);
        return column == null ? "" : row.cell(column.index());
    }

    /** Reads each row that fits the header, and says which columns are not among {@code used}. */
    void read(Set<ColumnRole> used, ImportDiagnostics diagnostics, Consumer<Row> reader) {
        List<String> ignored = new ArrayList<>(IntStream.range(0, header.width())
                .filter(i -> columns.values().stream().noneMatch(c -> c.index() == i && used.contains(c.role())))
                .mapToObj(header::cell)
                .toList());
        ignored.removeIf(String::isEmpty);
        if (!ignored.isEmpty()) {
            diagnostics.notice(where(header) + ": ignoring the columns " + ImportDiagnostics.some(ignored));
        }
        if (rows.isEmpty()) {
            diagnostics.notice(name + ": has a header and no rows");
        }
        for (Row row : rows) {
            diagnostics.reached(this, row);
            diagnostics.attempt(where(row), () -> {
                if (row.width() > header.width()) {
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
