package io.itinerant.core.internal.local;

import io.itinerant.core.internal.objective.Rank;
import io.itinerant.core.internal.tour.Option;

/** Forces an option into the tour whatever its price, and throws out the stops that are in its way. */
final class EjectionInsert extends LocalStep {

    EjectionInsert(Workspace work) {
        super(work);
    }

    /** False if the tour is left unusable. */
    boolean force(int id) {
        Option option = problem.options[id];
        if (dropRivals(option) && !ruin.settle()) {
            return false;
        }
        int after = nearestPosition(option);
        int next = after + 1;
        while (!insertion.fits(option, after, next)) {
            boolean late = insertion.startAfter(option, after) > option.close();
            int left = after > 0 ? resistance(after, option) : Integer.MAX_VALUE;
            int right = next < tour.size - 1 && !late ? resistance(next, option) : Integer.MAX_VALUE;
            if (left == Integer.MAX_VALUE && right == Integer.MAX_VALUE) {
                return false;
            }
            if (left < right || (left == right && random.nextBoolean())) {
                after--;
            } else {
                next++;
            }
        }
        for (int i = after + 1; i < next; i++) {
            ruin.drop(i);
        }
        tour.splice(id, after);
        ruin.loosen(option);
        return tour.retime() && keepCaps(id) && ruin.settle();
    }

    /** Drops the stops that hold the option's slots, and a visit to its node if that is used up. True if any went. */
    private boolean dropRivals(Option option) {
        boolean any = false;
        for (int slot : option.slots()) {
            int holder = tour.holderOf(slot);
            if (holder >= 0) {
                ruin.drop(holder);
                any = true;
            }
        }
        for (int i = 1; i < tour.size - 1 && tour.visits[option.node()] > 0; i++) {
            boolean usedUp = tour.stopsLeft(option.node()) <= 0;
            if (tour.node[i] == option.node()
                    && !tour.isDropped(i)
                    && (usedUp || (option.isAttraction() && tour.at(i).period() == option.period()))) {
                ruin.drop(i);
                any = true;
            }
        }
        return any;
    }

    /** The position of least detour among those whose windows allow the order. */
    private int nearestPosition(Option option) {

        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tour.size - 1 && tour.at(i).open() <= option.close(); i++) {
            boolean inOrder = tour.at(i + 1).close() >= option.end(option.open());
            int detour = problem.travel.minSeconds(tour.node[i], option.node())
                    + problem.travel.minSeconds(option.node(), tour.node[i + 1])
                    - tour.legSeconds(i + 1);
            double effort = (detour + 60.0) * (1 + random.nextDouble());
            if (inOrder ? effort < least : least == Double.POSITIVE_INFINITY) {
                best = i;
                least = inOrder ? effort : least;
            }
        }
        return best;
    }

    /** Plain visits go first, then meals. A night or booking yields only to something that outranks it. */
    private int resistance(int position, Option forced) {
        long priority = tour.at(position).priority();
        if (priority == 0) {
            return 0;
        }
        return priority == Rank.MEAL || priority <= forced.priority() - Rank.MEAL ? 1 : Integer.MAX_VALUE;
    }

    /** Drops other stops until the forced stop's day and the budget are within their caps. */
    private boolean keepCaps(int id) {
        int position = 1;
        while (tour.option[position] != id) {
            position++;
        }
        int period = tour.at(position).period();
        int tooMany = tour.at(position).isAttraction() ? -tour.visitsLeft(period) : 0;
        boolean tooFar = tour.overrunIn(period) > 0;
        int offset = random.nextInt(tour.size);
        for (int step = 0; step < tour.size - 2 && (tooMany > 0 || tooFar || tour.moneyLeft() < 0); step++) {
            int i = 1 + (offset + step) % (tour.size - 2);
            Option stop = tour.at(i);
            boolean crowds = stop.period() == period
                    && (stop.isAttraction() ? tooMany > 0 || tooFar : tooFar && !stop.isHotel());
            if (i != position && (crowds || (stop.cost() > 0 && tour.moneyLeft() < 0))) {
                tooMany -= crowds && stop.isAttraction() ? 1 : 0;
                ruin.drop(i);
            }
        }
        return tooMany <= 0;
    }
}
