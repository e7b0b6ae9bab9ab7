package io.itinerant.formats.lists;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the labels of a matrix: the column whose cells recur along the top. */
final class Matrix {
    /** The labels may follow a row number and an id. */
    private static final int MAX_LABEL_COLUMN = 3;

    private Matrix() {}

    /** Whether most of the rows are named in the header. */
    static boolean isHeader(Row header, List<Row> below) {
        long labelled = labelled(header, below, labelColumn(header, below));
        return labelled >= 2 && labelled * 2 > below.size() && header.width() >= labelled;
    }

    static int labelColumn(Row header, List<Row> below) {
        int margin = Row.margin(below);
        return IntStream.range(margin, margin + MAX_LABEL_COLUMN)
                .boxed()
                .max(Comparator.comparingLong(column -> labelled(header, below, column)))
                .orElseThrow();
    }

    private static long labelled(Row header, List<Row> below, int column) {
        Set<String> top = header.cells().stream().map(Matrix::key).collect(Collectors.toSet());
        return below.stream()
                .map(row -> key(row.cell(column)))
                .filter(label -> !label.isEmpty() && top.contains(label))
                .distinct()
                .count();
    }

    /** The top of a matrix is a header, and so may be in another case than its side. */
    static String key(String label) {
        return CellParser.id(label).toLowerCase(Locale.ROOT);
    }
}
