package io.itinerant.bench.trips;

import io.itinerant.bench.report.MarkdownTable;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.Stop;
import io.itinerant.core.search.SearchSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Plans one synthetic trip in a JVM of its own, so that the heap is capped and nothing is warm. */
final class LargeTrip {
    static final String HEAP = "-Xmx512m";

    private LargeTrip() {}

    /** Takes the kind of travel, places, days, seed and search time (0 for the default). Prints the status, visits and milliseconds. */
    public static void main(String[] args) {
        TripCase trip = SyntheticRegions.of(
                Region.Travel.valueOf(args[0]),
                Integer.parseInt(args[1]),
                Integer.parseInt(args[2]),
                Long.parseLong(args[3]));
        int millis = Integer.parseInt(args[4]);
        try (TripPlanner planner =
                TripCase.planner(SearchSettings.defaults().withMillis(millis == 0 ? null : millis))) {
            TripCase.Timed timed = trip.plan(planner, SearchRequest.NONE);
            System.out.println(timed.plan().status() + " " + timed.count(Stop.Kind.ATTRACTION) + " " + timed.millis());
        }
    }

    /** Adds the child's result to the table, and says whether its plan was complete. */
    static boolean measure(MarkdownTable table, Region.Travel travel, int places, int days, long seed, int millis)
            throws IOException, InterruptedException {
        long started = System.nanoTime();
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        HEAP,
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeTrip.class.getName(),
                        travel.name(),
                        "" + places,
                        "" + days,
                        "" + seed,
                        "" + millis)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] words = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .split(" ", -1);
        if (child.waitFor() != 0) {
            table.add(travel, "failed", "-", "-", "-");
            return false;
        }
        table.add(
                travel,
                words[0],
                words[1],
                MarkdownTable.number(Double.parseDouble(words[2]), 0),
                MarkdownTable.number((System.nanoTime() - started) / 1e6, 0));
        return words[0].equals(Itinerary.Status.COMPLETE.name());
    }
}
