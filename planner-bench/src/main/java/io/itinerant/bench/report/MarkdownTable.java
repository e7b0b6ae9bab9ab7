package io.itinerant.bench.report;

import io.itinerant.formats.text.Printable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table. */
public final class MarkdownTable {
    private final List<String> lines = new ArrayList<>();

    public MarkdownTable(String... headings) {
        add((Object[]) headings);
        lines.add("|" + "---|".repeat(headings.length));
    }

    public void add(Object... cells) {
        lines.add(Arrays.stream(cells)
                .map(cell -> Printable.of(cell.toString()).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    public void print(PrintWriter out) {
        lines.forEach(out::println);
        out.println();
        out.flush();
    }

    public static String number(double value, int decimals) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public static String percent(double value) {
        return number(value, 2) + "%";
    }
}
