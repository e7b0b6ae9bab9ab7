package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.search.ColonyParameters;
import java.util.Arrays;

/** The trail on each edge between two nodes, with the standard updates of an ant colony system. */
final class Pheromones {
    private static final float INITIAL = 0.00001f;

    private final ColonyParameters parameters;
    private final float[][] trail;
    /** The trail in units of the initial one, to the power alpha. */
    private final float[][] pull;
    /** Fitness may be negative, so its inverse cannot be the deposit. This keeps ACS's ratio to the initial trail. */
    private final float deposit;

    Pheromones(int nodes, ColonyParameters parameters) {
        this.parameters = parameters;
        trail = new float[nodes][nodes];
        pull = new float[nodes][nodes];
        deposit = INITIAL * nodes;
        reset();
    }

    /** Forgets all trails, as the MAX-MIN ant system does when it stagnates. */
    void reset() {
        for (int node = 0; node < trail.length; node++) {
            Arrays.fill(trail[node], INITIAL);
            Arrays.fill(pull[node], 1);
        }
    }

    double pull(int from, int to) {
        return pull[from][to];
    }

    /** The local update: an edge that an ant has just taken fades, so that the next ant tries others. */
    void fade(int from, int to) {
        blend(from, to, INITIAL);
    }

    /** The global update, on the edges of the best tour and, gently, from each of its hotels to the next. */
    void reinforce(Tour tour) {
        for (int i = 1; i < tour.size; i++) {
            blend(tour.node[i - 1], tour.node[i], deposit);
        }
        for (int day = 1; day < tour.days(); day++) {
            blend(day == 1 ? Problem.START : tour.dayHotel[day - 1], tour.dayHotel[day], 2 * INITIAL);
        }
    }

    private void blend(int from, int to, float target) {
        trail[from][to] += (float) parameters.evaporation() * (target - trail[from][to]);
        pull[from][to] = (float) Math.pow(trail[from][to] / INITIAL, parameters.alpha());
    }
}
