package io.itinerant.bench.sets;

import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import io.itinerant.formats.text.BadInputException;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * How OR-Tools searches.
 *
 * @param weight what leaving out a site of average score costs, in average legs. Travel has to count for something,
 *     since guided local search steers by the cost of arcs
 * @param moreOperators whether to add the neighbourhoods for optional visits that are off by default
 */
record RoutingSettings(
        FirstSolutionStrategy.Value first,
        LocalSearchMetaheuristic.Value metaheuristic,
        double weight,
        boolean moreOperators) {
    static final String SYNTAX = "FIRST/METAHEURISTIC/WEIGHT[/more]";

    /** The best of those compared in docs/benchmarks.md. */
    static RoutingSettings bestFor(InstanceFormat format) {
        return parse(
                format == InstanceFormat.TOPTW
                        ? "PATH_CHEAPEST_ARC/GUIDED_LOCAL_SEARCH/4"
                        : "ALL_UNPERFORMED/GUIDED_LOCAL_SEARCH/1");
    }

    static RoutingSettings parse(String text) {
        String[] parts = text.toUpperCase(Locale.ROOT).split("/", -1);
        try {
            if (parts.length == 3 || (parts.length == 4 && parts[3].equals("MORE"))) {
                return new RoutingSettings(
                        FirstSolutionStrategy.Value.valueOf(parts[0]),
                        LocalSearchMetaheuristic.Value.valueOf(parts[1]),
                        Double.parseDouble(parts[2]),
                        parts.length == 4);
            }
            throw new BadInputException("--routing " + text + " is not " + SYNTAX);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--routing " + text + ": " + e.getMessage());
        }
    }

    String label() {
        return first + "/" + metaheuristic + "/"
                + BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString() + (moreOperators ? "/more" : "");
    }

    RoutingSearchParameters parameters(int millis) {
        RoutingSearchParameters.Builder parameters = main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(first)
                .setLocalSearchMetaheuristic(metaheuristic);
        parameters.getTimeLimitBuilder().setSeconds(millis / 1000).setNanos(millis % 1000 * 1_000_000);
        if (moreOperators) {
            parameters
                    .getLocalSearchOperatorsBuilder()
                    .setUseExtendedSwapActive(OptionalBoolean.BOOL_TRUE)
                    .setUseRelocateAndMakeActive(OptionalBoolean.BOOL_TRUE)
                    .setUseExchangeAndMakeActive(OptionalBoolean.BOOL_TRUE);
        }
        return parameters.build();
    }
}
