package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Tour;
import java.util.SplittableRandom;

/** The tour that one local search is changing, and what its operators share for that. */
record Workspace(Tour tour, Ruin ruin, Insertion insertion, SplittableRandom random) {
    /** {@code secondValue} is that of {@link FitnessScale}. */
    static Workspace on(Tour tour, double secondValue, SplittableRandom random) {
        return new Workspace(tour, new Ruin(tour), new Insertion(tour, secondValue), random);
    }
}
