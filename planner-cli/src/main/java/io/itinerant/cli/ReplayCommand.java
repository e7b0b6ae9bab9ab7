package io.itinerant.cli;

import io.itinerant.core.explain.Notices;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.formats.json.LogEntry;
import io.itinerant.stream.wire.Keys;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** Plays event logs through the real service. */
@Command(
        name = "replay",
        description = "Send events through an embedded Kafka and the real planner, and print every revision.",
        footer = "  itinerant replay examples/tainan/region.jsonl examples/tainan/trip.jsonl")
final class ReplayCommand extends PlanningCommand {
    @Override
    public Integer call() {
        SearchSettings settings = search.settings();
        List<LogEntry> entries = logs.read();
        RoadMaps maps = roads.maps();
        Consumer<Itinerary> printer = output.printer(out());
        Set<String> failed = new TreeSet<>();
        try (NoticePrinter notices = new NoticePrinter(err());
                Replay replay = new Replay(settings, maps)) {
            replay.onWarning(notices);
            replay.play(entries, printer.andThen(revision -> {
                if (Notices.hasFailed(revision)) {
                    failed.add(Keys.of(revision));
                }
            }));
        }
        if (!failed.isEmpty()) {
            throw new CommandFailure("planning failed for " + String.join(", ", failed));
        }
        return ExitCode.OK;
    }
}
