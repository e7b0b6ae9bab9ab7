package io.itinerant.formats.lists;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.lists.CellParser.Measure;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of travel times or distances, as pairs or as a matrix. */
final class TravelRows {
    private static final String ADVICE = "say --unit seconds, --unit minutes, or --unit km with --speed";
    private static final Set<String> NO_WAY = Set.of("x", "inf", "infinity", "∞");

    private final Sheet sheet;
    private final @Nullable Unit givenUnit;
    private final LinkMerger links;
    private final ImportDiagnostics diagnostics;
    private final CellParser cells;

    TravelRows(Sheet sheet, ListSettings settings, LinkMerger links, ImportDiagnostics diagnostics) {
        this.sheet = sheet;
        this.links = links;
        this.diagnostics = diagnostics;
        givenUnit = settings.unit();
        cells = new CellParser(sheet, settings.decimal());
    }

    void read() {
        if (sheet.layout() == Sheet.Layout.MATRIX) {
            matrix();
        } else {
            pairs();
        }
    }

    private void pairs() {
        List<Column> values = sheet.columns().values().stream()
                .filter(column ->
                        column.role() == ColumnRole.TIME || column.role() == ColumnRole.DISTANCE || isHours(column))
                .toList();
        if (values.isEmpty()) {
            throw new BadInputException(sheet.where(sheet.header()) + ": no travel time among "
                    + ImportDiagnostics.some(sheet.header().cells())
                    + "; say --column minutes=HEADER, or the same with seconds or km");
        }
        Set<ColumnRole> used =
                EnumSet.of(ColumnRole.ID, ColumnRole.FROM, ColumnRole.TO, ColumnRole.BOTH_WAYS, ColumnRole.ONE_WAY);
        values.forEach(column -> used.add(column.role()));
        List<String> empty = new ArrayList<>();
        Map<ColumnRole, Column> read = new EnumMap<>(sheet.columns());
        read.keySet().retainAll(used);
        sheet.read(read, diagnostics, row -> {
            String from = sheet.text(row, ColumnRole.FROM);
            String to = sheet.text(row, ColumnRole.TO);
            List<Column> given =
                    values.stream().filter(c -> !noWay(row.cell(c.index()))).toList();
            if (given.isEmpty()) {
                empty.add(from + ">" + to);
            }
            for (Column column : given) {
                boolean time = column.role() == ColumnRole.TIME;
                Unit unit = isHours(column) ? Unit.HOURS : column.unit();
                // With two columns, --unit speaks for the one that it suits.
                if (unit == null
                        && givenUnit != null
                        && (givenUnit.isTime() == time || (!time && values.size() == 1))) {
                    unit = givenUnit;
                }
                Measure measure = cells.measure(column.title(), row.cell(column.index()), unit, time, ADVICE);
                links.add(sheet, row, sheet.text(row, ColumnRole.ID), from, to, measure, bothWays(row));
            }
        });
        noteGaps(empty);
    }

    private void noteGaps(List<String> empty) {
        if (!empty.isEmpty()) {
            diagnostics.notice(sheet.name() + ": no travel value for " + ImportDiagnostics.some(empty));
        }
    }

    private static boolean isHours(Column column) {
        return column.name().equals("hours");
    }

    private @Nullable Boolean bothWays(Row row) {
        String both = sheet.text(row, ColumnRole.BOTH_WAYS);
        String one = sheet.text(row, ColumnRole.ONE_WAY);
        if (!CellParser.absent(both)) {
            return CellParser.truth("bothWays", both);
        } else if (sheet.columns().containsKey(ColumnRole.ONE_WAY)) {
            return CellParser.absent(one) || !CellParser.truth("oneWay", one);
        }
        return null;
    }

    private void matrix() {
        int labels = Matrix.labelColumn(sheet.header(), sheet.rows());
        List<String> side = sheet.rows().stream().map(row -> row.cell(labels)).toList();
        Map<String, String> spellings = new HashMap<>();
        side.forEach(label -> spellings.putIfAbsent(Matrix.key(label), label));
        List<String> top = sheet.header().cells().stream()
                .map(label -> side.contains(label) ? label : spellings.getOrDefault(Matrix.key(label), label))
                .toList();
        // R writes no corner cell.
        boolean corner =
                labels > 0 || !side.contains(top.get(0)) || sheet.header().width() > side.size();
        int shift = corner ? 0 : 1;
        List<Integer> needed = IntStream.range(corner ? labels + 1 : 0, top.size())
                .filter(i -> side.contains(top.get(i)))
                .boxed()
                .toList();
        requireSquare(needed.stream().map(top::get).toList(), side);
        sheet.noteIgnored(i -> i == labels || needed.contains(i), diagnostics);
        Unit unit = Column.words(corner ? top.get(labels) : "").stream()
                .filter(word -> word.length() > 1)
                .flatMap(word -> Unit.named(word).stream())
                .findFirst()
                .orElse(givenUnit);
        List<String> gaps = new ArrayList<>();
        for (Row row : sheet.rows()) {
            diagnostics.reached(sheet, row);
            diagnostics.attempt(sheet.where(row), () -> {
                if (row.width() > top.size() + shift) {
                    throw new InvalidFieldException("row", "has more values than the header has places");
                }
                String from = row.cell(labels);
                for (int i : needed) {
                    String to = top.get(i);
                    String cell = row.cell(i + shift);
                    if (!to.equals(from) && !noWay(cell)) {
                        diagnostics.cell(sheet.where(row), false, () -> {
                            Measure measure = cells.measure("to " + Printable.quoted(to), cell, unit, false, ADVICE);
                            links.add(sheet, row, "", from, to, measure, null);
                        });
                    } else if (!to.equals(from)) {
                        gaps.add(from + ">" + to);
                    }
                }
            });
        }
        noteGaps(gaps);
    }

    private void requireSquare(List<String> top, List<String> side) {
        Set<String> across = new HashSet<>();
        Set<String> down = new HashSet<>();
        List<String> odd = new ArrayList<>();
        top.stream().filter(label -> !across.add(label)).forEach(odd::add);
        side.stream().filter(label -> !down.add(label)).forEach(odd::add);
        side.stream().filter(label -> !across.contains(label)).forEach(odd::add);
        if (!odd.isEmpty()) {
            throw new BadInputException(sheet.where(sheet.header()) + ": a matrix needs each place once along its top"
                    + " and once down its side, which is not so for " + ImportDiagnostics.some(odd));
        }
    }

    private static boolean noWay(String cell) {
        return CellParser.absent(cell) || NO_WAY.contains(cell.toLowerCase(Locale.ROOT));
    }
}
