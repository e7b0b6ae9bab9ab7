package io.itinerant.cli;

import static io.itinerant.formats.text.BadInputException.require;

import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.stream.client.OutputReader;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.wire.Keys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the committed itineraries of a running service as they come. */
@Command(
        name = "watch",
        description = "Print the itineraries of a running service as they come.",
        footer = "  itinerant watch --from latest --json")
final class WatchCommand extends BaseCommand {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration CATCH_UP = Duration.ofMinutes(10);

    /** How much of what has been published already is printed. */
    enum From {
        BEGINNING,
        LATEST,
        NOW
    }

    @Option(
            names = "--from",
            paramLabel = "beginning|latest|now",
            description = "Start with every revision so far (default), each trip's newest, or none.")
    private From from = From.BEGINNING;

    @Option(names = "--trip", paramLabel = "[REGION/]ID", description = "Only this trip. May be repeated.")
    private List<String> trips = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Exit after printing N itineraries.")
    private long count = Long.MAX_VALUE;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ConnectionOptions connections;

    @Override
    public Integer call() throws InterruptedException {
        require(count >= 1, "--count must be at least 1, not " + count);
        Connection connection = connections.connection();
        BrokerCheck.requireTopics(connection, List.of(connection.topics().itineraries()));
        Consumer<Itinerary> printer = output.printer(out());
        try (OutputReader<Itinerary> reader = OutputReader.itineraries(connection);
                StopSignal stop = new StopSignal()) {
            List<Itinerary> batch = start(reader);
            say("watching " + connection.topics().itineraries() + ". Ctrl-C stops.");
            long left = count;
            boolean registryHasAnswered = false;
            while (left > 0 && !stop.requested()) {
                List<Itinerary> shown =
                        batch.stream().filter(this::wanted).limit(left).toList();
                shown.forEach(printer);
                left -= shown.size();
                registryHasAnswered |= !batch.isEmpty();
                if (left > 0) {
                    // A registry that has never answered is more likely misnamed than restarting.
                    batch = registryHasAnswered ? next(reader, stop) : reader.poll(POLL);
                }
            }
        }
        return ExitCode.OK;
    }

    private List<Itinerary> start(OutputReader<Itinerary> reader) {
        if (from == From.NOW) {
            reader.skipToEnd();
        }
        Map<String, Itinerary> newest = new LinkedHashMap<>();
        if (from == From.LATEST) {
            reader.readToEnd(CATCH_UP).forEach(itinerary -> newest.put(Keys.of(itinerary), itinerary));
        }
        return List.copyOf(newest.values());
    }

    /** Waits out a registry that is down, and says so once. */
    private List<Itinerary> next(OutputReader<Itinerary> reader, StopSignal stop) throws InterruptedException {
        for (boolean told = false; !stop.requested(); told = true) {
            try {
                return reader.poll(POLL);
            } catch (RegistryUnavailableException e) {
                if (!told) {
                    say(e.getMessage() + ". Trying again until it answers.");
                }
                Thread.sleep(1_000);
            }
        }
        return List.of();
    }

    private boolean wanted(Itinerary itinerary) {
        return trips.isEmpty() || trips.contains(itinerary.tripId()) || trips.contains(Keys.of(itinerary));
    }
}
