package io.itinerant.cli;

import io.itinerant.cli.terminal.FitnessChart;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchListener;
import io.itinerant.formats.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that asks for a chart of the searches. */
final class TraceOption {
    @Option(
            names = "--trace",
            paramLabel = "FILE.svg",
            description = "Draw fitness by generation, one panel for each trip.")
    private @Nullable Path file;

    private final List<FitnessChart.Trace> traces = new ArrayList<>();

    /** Refuses a bad name before any search is spent. The ending keeps a forgotten name from overwriting a log. */
    void check() {
        if (file == null) {
            return;
        }
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new BadInputException("itinerant: --trace needs a file name that ends in .svg, not " + file);
        }
        Path target = Files.exists(file) ? file : file.toAbsolutePath().resolveSibling(".");
        if (Files.isDirectory(file) || !Files.isWritable(target)) {
            throw new BadInputException(
                    "itinerant: --trace cannot write " + file + ": it must be a file in a writable directory");
        }
    }

    /** Adds a panel for the trip. */
    SearchListener listenerFor(TripRequest trip) {
        if (file == null) {
            return SearchListener.NONE;
        }
        FitnessChart.Trace trace = new FitnessChart.Trace(trip.region() + "/" + trip.id());
        traces.add(trace);
        return trace;
    }

    void write() {
        if (file != null) {
            try {
                Files.writeString(file, FitnessChart.of(traces));
            } catch (IOException e) {
                throw new CommandFailure("could not write " + file + ": " + e.getMessage(), e);
            }
        }
    }
}
