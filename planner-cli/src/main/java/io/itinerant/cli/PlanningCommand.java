package io.itinerant.cli;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Warning;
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

    static boolean hasFailed(Itinerary itinerary) {
        return itinerary.warnings().stream().anyMatch(warning -> warning.code() == Warning.Code.PLANNING_FAILED);
    }
}
