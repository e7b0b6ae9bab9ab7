package io.itinerant.bench.sets;

import io.itinerant.bench.sets.Instance.Vertex;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import io.itinerant.formats.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;

/** The file formats of the two sets. A folder holds {@code NAME.txt} for each row of its {@code best.tsv}. */
enum InstanceFormat {
    /** Team orienteering with time windows: one hotel, and a day for each vehicle. One time unit is a minute. */
    TOPTW {
        @Override
        Instance parse(String name, List<double[]> rows, int days, double best) {
            List<Vertex> sites = rows.stream()
                    .skip(2)
                    .map(row -> new Vertex(
                            row[1],
                            row[2],
                            row[4],
                            ((int) row[3]) * 60,
                            ((int) row[row.length - 2]) * 60,
                            ((int) row[row.length - 1]) * 60))
                    .toList();
            // The literature truncates Cordeau's distances to two decimals and Solomon's to one.
            int scale = name.startsWith("pr") ? 100 : 10;
            DoubleToIntFunction seconds = distance -> (((int) (distance * scale + 1e-9)) * 60 + scale - 1) / scale;
            return new Instance(
                    name, sites, 1, 0, Collections.nCopies(days, sites.get(0).close()), seconds, best);
        }
    },
    /** Orienteering with hotel selection: no windows, and the longest day is scaled to 20 hours. */
    OPHS {
        @Override
        Instance parse(String name, List<double[]> rows, int days, double best) {
            double scale = 72_000 / Arrays.stream(rows.get(2)).max().orElseThrow();
            // The files' limits are rounded: published optimal routes exceed them by up to 0.003. Our rounding needs 5
            // s.
            List<Integer> limits = Arrays.stream(rows.get(2))
                    .mapToObj(limit -> (int) Math.ceil((limit + 0.003) * scale) + 5)
                    .toList();
            if (limits.size() != days) {
                throw new IllegalArgumentException("it has " + limits.size() + " days, not " + days);
            }
            List<Vertex> sites = rows.stream()
                    .skip(3)
                    .map(row -> new Vertex(row[0], row[1], row[2], 0, 0, Vertex.ALWAYS))
                    .toList();
            return new Instance(
                    name,
                    sites,
                    (int) rows.get(0)[1] + 2,
                    1,
                    limits,
                    distance -> (int) Math.rint(distance * scale),
                    best);
        }
    };

    abstract Instance parse(String name, List<double[]> rows, int days, double best);

    /** The format of a folder's first instance: a TOPTW file begins with four numbers, an OPHS file with three. */
    static InstanceFormat of(Path folder) {
        List<double[]> rows = rows(folder.resolve(cases(folder).get(0)[0] + ".txt"));
        return !rows.isEmpty() && rows.get(0).length == 3 ? OPHS : TOPTW;
    }

    /** The first of every {@code every} cases. */
    List<Instance> read(Path folder, int every) {
        List<String[]> cases = cases(folder);
        List<Instance> instances = new ArrayList<>();
        for (int i = 0; i < cases.size(); i += every) {
            String[] row = cases.get(i);
            Path file = folder.resolve(row[0] + ".txt");
            try {
                Instance instance = parse(row[0], rows(file), Integer.parseInt(row[1]), Double.parseDouble(row[2]));
                if (Collections.max(instance.limits()) > InstanceTrip.MAX_DAY_SECONDS) {
                    throw new IllegalArgumentException("its day does not fit between two nights");
                }
                instances.add(instance);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new BadInputException(file + ": not usable as " + this + ": " + e.getMessage());
            }
        }
        return instances;
    }

    private static List<String[]> cases(Path folder) {
        Path file = folder.resolve("best.tsv");
        List<String> lines = lines(file).toList();
        if (lines.size() < 2 || !lines.get(0).startsWith("instance\tdays\tbest")) {
            throw new BadInputException(file + ": needs the columns instance, days and best, and at least one row");
        }
        for (String line : lines.subList(1, lines.size())) {
            if (!line.matches("[^\t]+\t[1-9]\\d?\t[1-9]\\d*(\\.\\d+)?(\t.*)?")) {
                throw new BadInputException(
                        file + ": " + Printable.quoted(line) + " is not a name, 1 to 99 days and a score");
            }
        }
        return lines.stream().skip(1).map(line -> line.split("\t", -1)).toList();
    }

    private static List<double[]> rows(Path file) {
        try {
            return lines(file)
                    .map(line -> Arrays.stream(line.split("\\s+"))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (NumberFormatException e) {
            throw new BadInputException(file + ": not a number: " + e.getMessage());
        }
    }

    private static Stream<String> lines(Path file) {
        return TextFile.read(file.toString(), System.in, null)
                .text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.matches("[-\\s]*"));
    }
}
