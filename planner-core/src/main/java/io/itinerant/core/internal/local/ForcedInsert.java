package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import java.util.SplittableRandom;

/** Forces in something that is owed, or else anything, half of the time after clearing some room near it. */
final class ForcedInsert implements Operator {
    private final Workspace work;
    private final StringRemoval strings;
    private final EjectionInsert ejection;

    ForcedInsert(Workspace work) {
        this.work = work;
        strings = new StringRemoval(work);
        ejection = new EjectionInsert(work);
    }

    @Override
    public boolean apply(int position) {
        Tour tour = work.tour();
        Problem problem = tour.problem;
        SplittableRandom random = work.random();
        int id = 2 + random.nextInt(problem.options.length - 2);
        if (problem.slots.length > 0) {
            int slot = random.nextInt(problem.slots.length);
            id = !tour.filled[slot] || random.nextInt(8) == 0 ? work.anyOf(problem.slots[slot].options, id) : id;
        }
        if (problem.mustVisits.length > 0) {
            int node = problem.mustVisits[random.nextInt(problem.mustVisits.length)];
            id = tour.visits[node] == 0 || random.nextInt(4) == 0 ? work.anyOf(problem.optionsAt[node], id) : id;
        }
        return (!random.nextBoolean() || strings.removeNear(problem.options[id].node())) && ejection.force(id);
    }
}
