package io.itinerant.cli;

import io.itinerant.cli.terminal.Timetable;
import io.itinerant.core.explain.Notices;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.formats.json.LogEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Replays the bundled example and tells its story. */
@Command(
        name = "demo",
        description = "Plan three days in Tainan, close a road and a temple, and show the revised plan.",
        footer = "  itinerant demo")
final class DemoCommand extends BaseCommand {
    /** Fixed, with the default seed, so that the story is the same on every machine. */
    private static final int GENERATIONS = 20;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() {
        List<LogEntry> request = ExampleFiles.read("region.jsonl", "trip.jsonl");
        List<LogEntry> closures = ExampleFiles.read("closures.jsonl");
        Consumer<Itinerary> whole = output.printer(out());
        Consumer<Itinerary> brief = output.json() ? whole : revision -> out().println(Timetable.changesOf(revision));

        say("starting an embedded Kafka, the planner and a worker...");
        try (Replay replay = new Replay(SearchSettings.defaults().withGenerations(GENERATIONS), RoadMaps.NONE)) {
            tell("A traveller asks for three days in Tainan. (The data is illustrative.)");
            replay.play(request, whole.andThen(DemoCommand::requirePlanned));
            List<LogEntry> step = new ArrayList<>();
            for (int i = 0; i < closures.size(); i++) {
                step.add(closures.get(i));
                if (closures.get(i) instanceof LogEntry.Of of && of.event() instanceof Closure closure) {
                    tell("In mid-trip, a closure comes in: " + closure.reason() + ".");
                    Consumer<Itinerary> printer = i == closures.size() - 1 ? whole : brief;
                    replay.play(step, printer.andThen(DemoCommand::requirePlanned));
                    step.clear();
                }
            }
            tell("The events are in examples/tainan. To try your own, see 'itinerant replay --help'.");
        }
        return ExitCode.OK;
    }

    private static void requirePlanned(Itinerary revision) {
        if (Notices.hasFailed(revision)) {
            throw new CommandFailure("planning failed");
        }
    }

    private void tell(String story) {
        if (!output.json()) {
            StandardOutput.print(out(), ">> " + story + "\n\n");
        }
    }
}
