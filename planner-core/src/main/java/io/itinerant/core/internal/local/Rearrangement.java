package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import java.util.SplittableRandom;

/** Moves runs of visits as a whole, which single insertions would take many lucky steps to do. */
final class Rearrangement {
    private final Tour tour;
    private final Problem problem;
    private final Ruin ruin;
    private final Insertion insertion;
    private final SplittableRandom random;
    private final int[] first;
    private final int[] second;

    Rearrangement(Tour tour, Ruin ruin, Insertion insertion, SplittableRandom random) {
        this.tour = tour;
        this.problem = tour.problem;
        this.ruin = ruin;
        this.insertion = insertion;
        this.random = random;
        first = new int[tour.option.length];
        second = new int[tour.option.length];
    }

    /** Turns a run of one day's stops round. */
    boolean reverse(int position) {
        int last = position + random.nextInt(endOfDay(position) - position);
        int period = tour.at(position).period();
        int count = lift(position, last + 1, first);
        for (int i = 0; i < count / 2; i++) {
            int swapped = first[i];
            first[i] = first[count - 1 - i];
            first[count - 1 - i] = swapped;
        }
        if (!ruin.settle()) {
            return false;
        }
        lay(first, count, period, position - 1);
        return true;
    }

    /** Exchanges the rest of one day, from the position on, with the rest of another from about the same hour. */
    boolean swapTails(int position) {
        int period = tour.at(position).period();
        int otherPeriod = random.nextInt(problem.periods());
        boolean wholeDays = random.nextInt(4) == 0;
        int start = wholeDays ? startOfDay(position) : position;
        int hour = wholeDays ? 0 : tour.depart[start] - problem.periodStart[period];
        int other = 1;
        while (other < tour.size - 1
                && (tour.at(other).period() < otherPeriod
                        || (tour.depart[other] < problem.periodStart[otherPeriod] + hour
                                && !tour.at(other).isHotel()))) {
            other++;
        }
        if (otherPeriod == period || tour.day[other - 1] == tour.day[start - 1]) {
            return false;
        }
        int count = lift(start, endOfDay(start), first);
        int otherCount = lift(other, endOfDay(other), second);
        int shift = 0;
        for (int i = 1; i < Math.max(start, other); i++) {
            shift += tour.isDropped(i) ? 1 : 0;
        }
        if (!ruin.settle()) {
            return false;
        }
        // The later day first, so that the earlier one's position still holds.
        if (start < other) {
            lay(first, count, otherPeriod, other - 1 - shift);
            lay(second, otherCount, period, start - 1);
        } else {
            lay(second, otherCount, period, start - 1 - shift);
            lay(first, count, otherPeriod, other - 1);
        }
        return true;
    }

    private int startOfDay(int position) {
        int start = position;
        while (start > 1 && tour.day[start - 2] == tour.day[position - 1]) {
            start--;
        }
        return start;
    }

    /** The position of the hotel or the end that closes the day. */
    private int endOfDay(int position) {
        int end = position;
        while (end < tour.size - 1 && tour.day[end] == tour.day[position - 1]) {
            end++;
        }
        return end;
    }

    private int lift(int from, int until, int[] nodes) {
        for (int i = from; i < until; i++) {
            nodes[i - from] = tour.node[i];
            ruin.drop(i);
        }
        return until - from;
    }

    /** Puts the nodes in, in order, after a position. One that does not fit is left out. */
    private void lay(int[] nodes, int count, int period, int position) {
        int after = Math.min(position, tour.size - 2);
        ruin.loosened[period] = true;
        for (int i = 0; i < count; i++) {
            for (int id : problem.optionsAt[nodes[i]]) {
                Option option = problem.options[id];
                if (option.period() == period && insertion.isAvailable(option) && insertion.admits(option, after)) {
                    tour.insert(id, after++);
                    break;
                }
            }
        }
    }
}
