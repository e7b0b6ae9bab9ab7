package io.itinerant.cli;

import io.itinerant.cli.json.LogEntry;
import io.itinerant.core.internal.travel.RoadMaps;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Warning;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.stream.wire.Keys;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Plays event logs through the real service. */
@Command(
        name = "replay",
        description = "Send events through an embedded Kafka and the real planner, and print every revision.",
        footer = "  itinerant replay examples/tainan/region.jsonl examples/tainan/trip.jsonl")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private LogFiles logs;

    @Mixin
    private OutputOptions output;

    @Mixin
    private SearchOptions search;

    @Mixin
    private RoadOptions roads;

    @Override
    public Integer call() {
        SearchSettings settings = search.settings();
        List<LogEntry> entries = logs.read();
        RoadMaps maps = roads.maps();
        Consumer<Itinerary> printer = output.printer(spec.commandLine().getOut());
        Set<String> failed = new TreeSet<>();
        try (NoticePrinter notices = new NoticePrinter(spec.commandLine().getErr());
                Replay replay = new Replay(settings, maps)) {
            replay.onNotice(notices);
            replay.play(entries, printer.andThen(revision -> {
                if (revision.warnings().stream().anyMatch(warning -> warning.code() == Warning.Code.PLANNING_FAILED)) {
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
