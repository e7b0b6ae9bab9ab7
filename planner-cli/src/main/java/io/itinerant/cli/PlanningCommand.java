package io.itinerant.cli;

import picocli.CommandLine.Mixin;

/** The arguments of the commands that plan the trips of event logs. */
abstract class PlanningCommand extends BaseCommand {
    @Mixin
    LogFiles logs;

    @Mixin
    OutputOptions output;

    @Mixin
    SearchOptions search;

    @Mixin
    RoadOptions roads;
}
