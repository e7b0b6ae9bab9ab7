package io.itinerant.cli;

import io.itinerant.cli.terminal.Timetable;
import io.itinerant.core.model.Itinerary;
import io.itinerant.formats.json.JsonOutput;
import java.io.PrintWriter;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The flag of the commands that print itineraries. */
final class OutputOptions {
    @Option(names = "--json", description = "Print one itinerary a line as JSON, not a timetable.")
    private boolean json;

    boolean json() {
        return json;
    }

    /** Prints and flushes each itinerary whole. Throws {@link CommandFailure} once the output takes no more. */
    Consumer<Itinerary> printer(PrintWriter out) {
        return itinerary ->
                StandardOutput.print(out, (json ? JsonOutput.of(itinerary) : Timetable.of(itinerary)) + "\n");
    }
}
