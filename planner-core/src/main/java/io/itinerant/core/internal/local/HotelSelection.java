package io.itinerant.core.internal.local;

import io.itinerant.core.internal.objective.Schedule;
import io.itinerant.core.internal.tour.Option;
import java.util.Arrays;

/** Chooses all nights' hotels at once by dynamic programming, since the charge for a change ties each to the next. */
final class HotelSelection extends LocalStep {
    /** By option: the least cost of the nights up to it, and the night before's option on that chain. */
    private final double[] cost;

    private final int[] before;
    /** By node, the option that it had the night before and the night for which that holds. */
    private final int[] lastOption;

    private final int[] lastNight;

    HotelSelection(Workspace work) {
        super(work);
        cost = new double[problem.options.length];
        before = new int[problem.options.length];
        lastOption = new int[problem.nodes.length];
        lastNight = new int[problem.nodes.length];
    }

    /**
     * Each hotel is priced between its present neighbours, and neither caps nor other sequence terms are looked at.
     * So the tour must be evaluated afterwards.
     */
    void choose() {
        Arrays.fill(lastNight, -1);
        int best = -1;
        for (int i = 1; i < tour.size - 1; i++) {
            if (tour.at(i).isHotel()) {
                best = extend(i, best);
                if (best < 0) {
                    return;
                }
            }
        }
        for (int i = tour.size - 2; i > 0 && best >= 0; i--) {
            if (tour.at(i).isHotel()) {
                tour.replace(i, best);
                best = before[best];
            }
        }
        tour.retime();
    }

    /** Prices the hotels of one night, given the best option of the night before, and returns this night's. */
    private int extend(int position, int bestBefore) {
        Option stop = tour.at(position);
        int night = tour.day[position];
        int last = problem.limits.lastHotel();
        int best = -1;
        for (int id : problem.slots[stop.slots()[0]].options) {
            Option option = problem.options[id];
            if (option.priority() < stop.priority() || !insertion.fits(option, position - 1, position + 1)) {
                continue;
            }
            int node = option.node();
            before[id] = bestBefore;
            cost[id] = bestBefore < 0
                    ? (last == Schedule.NO_NODE || last == node ? 0 : problem.perHotelChange)
                    : cost[bestBefore] + problem.perHotelChange;
            if (lastNight[node] == night - 1 && cost[lastOption[node]] <= cost[id]) {
                before[id] = lastOption[node];
                cost[id] = cost[lastOption[node]];
            }
            cost[id] += insertion.costs.ofLegs(option, position - 1, position + 1) - option.value();
            lastOption[node] = id;
            lastNight[node] = night;
            if (best < 0 || cost[id] < cost[best] || (cost[id] == cost[best] && id == tour.option[position])) {
                best = id;
            }
        }
        return best;
    }
}
