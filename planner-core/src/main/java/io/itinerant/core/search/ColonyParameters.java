package io.itinerant.core.search;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Preset;

/**
 * The ant colony system's parameters.
 *
 * @param alpha the exponent of pheromone in an ant's choice; 0 turns pheromone off
 * @param beta the exponent of closeness
 * @param q0 how often an ant takes the best-looking stop and does not draw
 * @param evaporation the share of an edge's pheromone that a local or global update replaces
 * @param ants in each generation; 0 for as many as the trip has stops
 */
public record ColonyParameters(double alpha, double beta, double q0, double evaporation, int ants) {
    private static final ColonyParameters PAPER = new ColonyParameters(0.5, 1, 0, 0.01, 0);
    private static final ColonyParameters TUNED = new ColonyParameters(1, 2, 0.7, 0.2, 4);

    public ColonyParameters {
        check(alpha, 10, "alpha");
        check(beta, 10, "beta");
        check(q0, 1, "q0");
        check(evaporation, 1, "evaporation");
        check(ants, 1000, "ants");
    }

    public static ColonyParameters of(Preset preset) {
        return preset == Preset.PAPER ? PAPER : TUNED;
    }

    private static void check(double value, int most, String field) {
        if (!(value >= 0 && value <= most)) {
            throw new InvalidFieldException(field, "must be from 0 to " + most + ", not " + value);
        }
    }
}
