package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.internal.tour.WatchRuleCheck;
import java.util.Arrays;

/** Takes stops out of a tour, and remembers where that has made room. */
final class Ruin {
    /** By period. */
    final boolean[] loosened;
    /** The nodes of the attractions that were taken out. */
    final int[] removed;

    int removedCount;

    private final Tour tour;
    private final WatchRuleCheck rules;

    Ruin(Tour tour) {
        this.tour = tour;
        rules = new WatchRuleCheck(tour.problem);
        loosened = new boolean[tour.problem.periods() + 1];
        removed = new int[tour.option.length];
    }

    void reset(boolean everywhere) {
        Arrays.fill(loosened, everywhere);
        removedCount = 0;
    }

    void loosen(Option stop) {
        loosened[stop.period()] = true;
        loosened[stop.period() + 1] |= stop.isHotel();
    }

    void drop(int position) {
        if (tour.isDropped(position)) {
            return;
        }
        Option stop = tour.at(position);
        loosen(stop);
        if (stop.isAttraction() && removedCount < removed.length) {
            removed[removedCount++] = stop.node();
        }
        tour.drop(position);
    }

    /** Closes the gaps, and also drops what the Watch rules no longer allow. False if the tour is then too late. */
    boolean settle() {
        boolean onTime = tour.retime();
        for (int breach = rules.firstBreach(tour); breach >= 0; breach = rules.firstBreach(tour)) {
            drop(breach);
            onTime = tour.retime();
        }
        return onTime;
    }

    /** Scores the tour; false if it breaks any rule. */
    boolean isMended() {
        return tour.evaluate() && rules.firstBreach(tour) < 0;
    }
}
