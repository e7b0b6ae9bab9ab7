package io.itinerant.cli.terminal;

import io.itinerant.core.search.SearchListener;
import io.itinerant.formats.text.Printable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws fitness by generation as SVG, one panel for each trip. */
public final class FitnessChart {
    /** One search's figures. Read it only after the search has ended. */
    public static final class Trace implements SearchListener {
        private final String title;
        private final List<Point> points = new ArrayList<>();
        private int stride = 1;

        public Trace(String title) {
            this.title = title;
        }

        /** Keeps every {@code stride}th generation and the last, so that a long search makes no larger a file. */
        @Override
        public void generationEnded(int generation, double best, double mean) {
            if (!points.isEmpty() && !isKept(points.get(points.size() - 1))) {
                points.remove(points.size() - 1);
            }
            if (points.size() == MAX_POINTS) {
                stride *= 2;
                points.removeIf(point -> !isKept(point));
            }
            points.add(new Point(generation, best, mean));
        }

        private boolean isKept(Point point) {
            return (point.generation - 1) % stride == 0;
        }
    }

    private record Point(int generation, double best, double mean) {}

    /** Maps the values from {@code low} to {@code high} onto the pixels from {@code from} to {@code to}. */
    private record Axis(double low, double high, int from, int to) {
        String pixel(double value) {
            return String.format(Locale.ROOT, "%.1f", from + (value - low) / (high - low) * (to - from));
        }

        /** The multiples of 1, 2 or 5 times a power of ten that give a handful of ticks. */
        List<BigDecimal> ticks(double minStep) {
            double rough = Math.max(minStep, (high - low) / 8);
            int power = (int) Math.floor(Math.log10(rough));
            double digit = rough / Math.pow(10, power);
            BigDecimal step = BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10)
                    .scaleByPowerOfTen(power);
            BigDecimal first = step.multiply(BigDecimal.valueOf(Math.ceil(low / step.doubleValue())));
            return Stream.iterate(first, tick -> tick.doubleValue() <= high, step::add)
                    .toList();
        }
    }

    private static final int MAX_POINTS = 1000;
    private static final int MAX_DOTS = 60;
    private static final int MAX_TITLE = 50;
    private static final int WIDTH = 760;
    private static final int PANEL = 300;
    private static final int LEFT = 90;
    private static final int RIGHT = WIDTH - 30;
    private static final int TOP = 56;
    private static final int BOTTOM = PANEL - 50;
    private static final String BEST = "stroke='#0b5cad' stroke-width='2'";
    private static final String MEAN = "stroke='#c2570c' stroke-width='1.25' stroke-dasharray='5 3'";

    private final StringBuilder svg = new StringBuilder();

    private FitnessChart() {}

    public static String of(List<Trace> traces) {
        FitnessChart chart = new FitnessChart();
        int height = PANEL * Math.max(1, traces.size());
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s' font-family='sans-serif' font-size='12' fill='#222'>",
                WIDTH, height, WIDTH, height);
        chart.add("<title>Fitness by generation</title>");
        chart.add("<rect width='%s' height='%s' fill='#fff'/>", WIDTH, height);
        for (int i = 0; i < traces.size(); i++) {
            chart.add("<g transform='translate(0 %s)'>", i * PANEL);
            chart.panel(traces.get(i));
            chart.add("</g>");
        }
        chart.add("</svg>");
        return chart.svg.toString();
    }

    private void panel(Trace trace) {
        add("<text x='%s' y='24' font-size='15' font-weight='bold'>%s</text>", LEFT, escaped(trace.title));
        List<Point> points = trace.points.stream()
                .filter(point -> Double.isFinite(point.best) && Double.isFinite(point.mean))
                .toList();
        if (points.isEmpty()) {
            add("<text x='%s' y='%s'>No search ran for this trip.</text>", LEFT, TOP);
            return;
        }
        DoubleSummaryStatistics range = points.stream()
                .flatMap(point -> Stream.of(point.best, point.mean))
                .mapToDouble(value -> value)
                .summaryStatistics();
        double spread = range.getMax() - range.getMin();
        double margin = Math.max(Math.max(0.5, spread / 20), Math.abs(range.getMax()) * 1e-6);
        Point last = points.get(points.size() - 1);
        Axis x = new Axis(0.75, last.generation + 0.25, LEFT, RIGHT);
        Axis y = new Axis(range.getMin() - margin, range.getMax() + margin, BOTTOM, TOP);
        axes(x, y);
        curve(points, Point::mean, x, y, MEAN);
        curve(points, Point::best, x, y, BEST);
        legend(LEFT, MEAN, "mean of the ants");
        legend(LEFT + 160, BEST, String.format(Locale.ROOT, "best so far, ending at %.1f", last.best));
    }

    private void axes(Axis x, Axis y) {
        for (BigDecimal tick : y.ticks(0)) {
            String at = y.pixel(tick.doubleValue());
            add("<path d='M%s %sH%s' stroke='#e2e2e2'/>", LEFT, at, RIGHT);
            add(
                    "<text x='%s' y='%s' dy='4' text-anchor='end'>%s</text>",
                    LEFT - 8, at, tick.stripTrailingZeros().toPlainString());
        }
        for (BigDecimal tick : x.ticks(1)) {
            String at = x.pixel(tick.doubleValue());
            add("<path d='M%s %sv4' stroke='#666'/>", at, BOTTOM);
            add("<text x='%s' y='%s' text-anchor='middle'>%s</text>", at, BOTTOM + 18, tick.longValue());
        }
        add("<path d='M%s %sV%sH%s' fill='none' stroke='#666'/>", LEFT, TOP, BOTTOM, RIGHT);
        add("<text x='%s' y='%s' text-anchor='middle'>Generation</text>", (LEFT + RIGHT) / 2, BOTTOM + 36);
        add(
                "<text transform='translate(22 %s) rotate(-90)' text-anchor='middle'>Fitness (lower is better)</text>",
                (TOP + BOTTOM) / 2);
    }

    private void curve(List<Point> points, ToDoubleFunction<Point> value, Axis x, Axis y, String style) {
        String line = points.stream()
                .map(point -> x.pixel(point.generation) + "," + y.pixel(value.applyAsDouble(point)))
                .collect(Collectors.joining(" "));
        add("<polyline points='%s' fill='none' %s/>", line, style);
        if (points.size() <= MAX_DOTS) {
            points.forEach(point -> add(
                    "<circle cx='%s' cy='%s' r='1' fill='none' %s/>",
                    x.pixel(point.generation), y.pixel(value.applyAsDouble(point)), style));
        }
    }

    private void legend(int x, String style, String label) {
        add("<path d='M%s 40h22' %s/>", x, style);
        add("<text x='%s' y='44'>%s</text>", x + 28, label);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation is no dependency of ours.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** XML has no way at all to write most control characters, U+FFFE or U+FFFF. */
    private static String escaped(String text) {
        return Printable.of(Printable.cut(text, MAX_TITLE))
                .replaceAll("[\\x{FFFE}\\x{FFFF}]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
