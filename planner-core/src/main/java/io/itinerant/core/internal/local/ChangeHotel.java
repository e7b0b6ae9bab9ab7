package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.model.Stop;

/** Moves one night, or a run of them, to another hotel. */
final class ChangeHotel extends LocalStep implements Operator {
    private final EjectionInsert ejection;

    ChangeHotel(Workspace work) {
        super(work);
        ejection = new EjectionInsert(work);
    }

    @Override
    public boolean appliesAt(int position) {
        return problem.hasHotelChoice;
    }

    @Override
    public boolean apply(int position) {
        int slot = random.nextInt(problem.slots.length);
        while (problem.slots[slot].kind != Stop.Kind.HOTEL || problem.slots[slot].options.length < 2) {
            slot = (slot + 1) % problem.slots.length;
        }
        Option first = problem.options[anyOf(problem.slots[slot].options, 0)];
        boolean run = problem.perHotelChange > 0 && random.nextBoolean();
        int firstPeriod = first.period() - (run ? random.nextInt(problem.periods()) : 0);
        int lastPeriod = first.period() + (run ? random.nextInt(problem.periods()) : 0);
        for (int id : problem.optionsAt[first.node()]) {
            int period = problem.options[id].period();
            if (period >= firstPeriod && period <= lastPeriod && !ejection.force(id)) {
                return false;
            }
        }
        return true;
    }
}
