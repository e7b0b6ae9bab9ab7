package io.itinerant.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The arguments of the commands that plan the trips of event logs. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class PlanningCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    LogFiles logs;

    @Mixin
    OutputOptions output;

    @Mixin
    SearchOptions search;

    @Mixin
    RoadOptions roads;
}
