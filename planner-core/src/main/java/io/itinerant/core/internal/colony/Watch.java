package io.itinerant.core.internal.colony;

import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Slot;
import io.itinerant.core.internal.tour.Tour;
import org.jspecify.annotations.Nullable;

/** An ant's clock: the time at its last stop, and which meal, night or booking comes next. */
final class Watch {
    private final Tour tour;
    private final LookAhead lookAhead;
    private int slot;
    private int position;

    Watch(Tour tour, LookAhead lookAhead) {
        this.tour = tour;
        this.lookAhead = lookAhead;
    }

    void reset() {
        slot = 0;
        position = 0;
    }

    /** The position of the ant's last stop. */
    int position() {
        return position;
    }

    int time() {
        return tour.depart[position()];
    }

    /** The coming slot; null when only the destination is left. */
    @Nullable
    Slot due() {
        while (slot < tour.filled.length && tour.filled[slot] && !isBookedAhead()) {
            slot++;
        }
        return slot < tour.filled.length ? tour.problem.slots[slot] : null;
    }

    /** Whether the coming slot is a night whose hotel the ant chose before it set out. */
    boolean isBookedAhead() {
        Option next = tour.at(position + 1);
        return next.isHotel() && next.slots()[0] == slot;
    }

    /** Moves on to the next stop of the tour. */
    void advance() {
        position++;
    }

    /** Gives up the coming slot. */
    void skip() {
        slot++;
    }

    /** Whether a stop that starts then leaves time for what is due after it. */
    boolean leavesTime(Option option, int start) {
        int next = option.slots().length == 0 ? slot : LookAhead.slotAfter(option);
        return option.end(start) <= lookAhead.deadline(option.node(), next);
    }

    /** Whether the ant can still pay for the later slots after this option. */
    boolean leavesMoney(Option option) {
        double left = tour.moneyLeft() - option.cost();
        if (option.cost() == 0 || left == Double.POSITIVE_INFINITY) {
            return true;
        }
        for (int later = slot + (option.slots().length == 0 ? 0 : 1); later < tour.filled.length; later++) {
            left -= tour.filled[later] ? 0 : tour.problem.slots[later].minCost;
        }
        return left >= 0;
    }
}
