package io.itinerant.core.internal.plan;

import io.itinerant.core.model.Place;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A place that the traveller can get to and away from.
 *
 * @param there the seconds to it from the start
 * @param onward the seconds from it to the destination
 */
record Candidate(Place place, int point, double value, int there, int onward) {
    /** The indexes of the {@code count} highest scores, best first. Scores of minus infinity are left out. */
    static int[] best(int size, int count, IntToDoubleFunction score) {
        int[] best = new int[Math.min(size, count)];
        double[] scores = new double[best.length];
        int found = 0;
        for (int i = 0; i < size && best.length > 0; i++) {
            double own = score.applyAsDouble(i);
            if (own == Double.NEGATIVE_INFINITY || (found == best.length && own <= scores[found - 1])) {
                continue;
            }
            int slot = found < best.length ? found++ : found - 1;
            for (; slot > 0 && scores[slot - 1] < own; slot--) {
                best[slot] = best[slot - 1];
                scores[slot] = scores[slot - 1];
            }
            best[slot] = i;
            scores[slot] = own;
        }
        return Arrays.copyOf(best, found);
    }
}
