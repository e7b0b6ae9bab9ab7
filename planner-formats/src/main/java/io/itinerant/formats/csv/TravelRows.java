package io.itinerant.formats.csv;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.csv.Cells.Measure;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of travel times or distances, as pairs or as a matrix. */
final class TravelRows {
    private static final String ADVICE = "say --unit seconds, --unit minutes, or --unit km with --speed";
    private static final Set<String> NO_WAY = Set.of("x", "inf", "infinity", "∞");

    private final Sheet sheet;
    private final @Nullable Unit givenUnit;
    private final Links links;
    private final Report report;
    private final Cells cells;

    TravelRows(Sheet sheet, CsvSettings settings, Links links, Report report) {
        this.sheet = sheet;
        this.links = links;
        this.report = report;
        givenUnit = settings.unit();
        cells = new Cells(sheet, settings.decimal());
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
                .filter(column -> column.field() == Field.TIME || column.field() == Field.DISTANCE || isHours(column))
                .toList();
        if (values.isEmpty()) {
            throw new BadInputException(sheet.where(sheet.header()) + ": no travel time among "
                    + Report.some(sheet.header().cells()) + "; name its column seconds, minutes or km");
        }
        Set<Field> used = EnumSet.of(Field.ID, Field.FROM, Field.TO, Field.BOTH_WAYS, Field.ONE_WAY);
        values.forEach(column -> used.add(column.field()));
        List<String> empty = new ArrayList<>();
        sheet.read(used, report, row -> {
            String from = sheet.text(row, Field.FROM);
            String to = sheet.text(row, Field.TO);
            List<Column> given =
                    values.stream().filter(c -> !noWay(row.cell(c.index()))).toList();
            if (given.isEmpty()) {
                empty.add(from + ">" + to);
            }
            for (Column column : given) {
                boolean time = column.field() == Field.TIME;
                Unit unit = isHours(column) ? Unit.HOURS : column.unit();
                // With two columns, --unit speaks for the one that it suits.
                if (unit == null
                        && givenUnit != null
                        && (givenUnit.isTime() == time || (!time && values.size() == 1))) {
                    unit = givenUnit;
                }
                Measure measure = cells.measure(column.title(), row.cell(column.index()), unit, time, ADVICE);
                links.add(sheet, row, sheet.text(row, Field.ID), from, to, measure, bothWays(row));
            }
        });
        noteGaps(empty);
    }

    private void noteGaps(List<String> empty) {
        if (!empty.isEmpty()) {
            report.notice(sheet.name() + ": no travel value for " + Report.some(empty));
        }
    }

    private static boolean isHours(Column column) {
        return column.name().equals("hours");
    }

    private @Nullable Boolean bothWays(Row row) {
        String both = sheet.text(row, Field.BOTH_WAYS);
        String one = sheet.text(row, Field.ONE_WAY);
        if (!Cells.absent(both)) {
            return Cells.truth("bothWays", both);
        } else if (sheet.columns().containsKey(Field.ONE_WAY)) {
            return Cells.absent(one) || !Cells.truth("oneWay", one);
        }
        return null;
    }

    private void matrix() {
        List<String> side = sheet.rows().stream().map(row -> row.cell(0)).toList();
        List<String> top = sheet.header().cells().stream()
                .limit(sheet.header().width())
                .map(label -> side.contains(label)
                        ? label
                        : side.stream()
                                .filter(own -> Cells.sameLabel(label, own))
                                .findFirst()
                                .orElse(label))
                .toList();
        // R writes no corner cell.
        boolean corner = !side.contains(top.get(0)) || top.size() > side.size();
        List<String> labels = corner ? top.subList(1, top.size()) : top;
        requireSquare(labels, side);
        Unit unit = Column.words(corner ? top.get(0) : "").stream()
                .filter(word -> word.length() > 1)
                .flatMap(word -> Unit.named(word).stream())
                .findFirst()
                .orElse(givenUnit);
        List<String> gaps = new ArrayList<>();
        for (Row row : sheet.rows()) {
            report.reached(sheet, row);
            report.attempt(sheet.where(row), () -> {
                if (row.width() > labels.size() + 1) {
                    throw new InvalidFieldException("row", "has more values than the header has places");
                }
                for (int i = 0; i < labels.size(); i++) {
                    String to = labels.get(i);
                    if (!to.equals(row.cell(0)) && !noWay(row.cell(i + 1))) {
                        Measure measure =
                                cells.measure("to " + Printable.quoted(to), row.cell(i + 1), unit, false, ADVICE);
                        links.add(sheet, row, "", row.cell(0), to, measure, null);
                    } else if (!to.equals(row.cell(0))) {
                        gaps.add(row.cell(0) + ">" + to);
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
        Stream.concat(top.stream(), side.stream())
                .filter(label -> !across.contains(label) || !down.contains(label))
                .forEach(odd::add);
        if (!odd.isEmpty()) {
            throw new BadInputException(sheet.where(sheet.header()) + ": a matrix needs each place once along its top"
                    + " and once down its side, which is not so for " + Report.some(odd));
        }
    }

    private static boolean noWay(String cell) {
        return Cells.absent(cell) || NO_WAY.contains(cell.toLowerCase(Locale.ROOT));
    }
}
