package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import java.util.SplittableRandom;

/** A part of the local search, with its {@link Workspace} at hand. */
abstract class LocalStep {
    final Tour tour;
    final Problem problem;
    final Ruin ruin;
    final Insertion insertion;
    final SplittableRandom random;

    LocalStep(Workspace work) {
        tour = work.tour();
        problem = tour.problem;
        ruin = work.ruin();
        insertion = work.insertion();
        random = work.random();
    }

    int anyOf(int[] options, int otherwise) {
        return options.length == 0 ? otherwise : options[random.nextInt(options.length)];
    }
}
