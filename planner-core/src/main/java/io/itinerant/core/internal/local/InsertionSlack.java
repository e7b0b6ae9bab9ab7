package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.internal.tour.VisitWindows;
import java.util.Arrays;

/** The legs of one period that have time to spare, and which attractions might fit into them. Most fit into none. */
final class InsertionSlack {
    private static final int LAST_BIT = Integer.SIZE - 1;

    private final Tour tour;
    private final Problem problem;
    private final Insertion insertion;
    private final int period;
    private final VisitWindows envelope;
    /** The positions that those legs leave. */
    private final int[] legs;
    /** By node, a bit for each leg that it might fit into. The last bit stands for all further legs. */
    private final int[] fits;

    private int count;
    private long listedAt = -1;

    InsertionSlack(Tour tour, Insertion insertion, int period) {
        this.tour = tour;
        this.problem = tour.problem;
        this.insertion = insertion;
        this.period = period;
        envelope = problem.envelopes[period];
        legs = new int[tour.option.length];
        fits = new int[envelope.close.length];
    }

    /** Tries every node against every leg, for {@link #mayFit} and {@link #placeSwept}. False if there is no room. */
    boolean sweep(long version) {
        listLegs(version);
        Arrays.fill(fits, 0);
        for (int k = 0; k < count; k++) {
            int i = legs[k];
            sweep(
                    problem.travel.minSecondsFrom(tour.node[i]),
                    problem.travel.minSecondsInto(tour.node[i + 1]),
                    tour.depart[i],
                    tour.latest[i + 1],
                    1 << Math.min(LAST_BIT, k));
        }
        return count > 0;
    }

    /** It has no branch, so that the compiler vectorises it: a miss is a negative margin. */
    private void sweep(int[] there, int[] onward, int depart, int latest, int bit) {
        int[] close = envelope.close;
        int[] firstEnd = envelope.firstEnd;
        int[] duration = envelope.duration;
        int[] found = fits;
        for (int node = 0; node < found.length; node++) {
            int arrival = depart + there[node];
            int leaveBy = latest - onward[node];
            int margins = (close[node] - arrival) | (leaveBy - arrival - duration[node]) | (leaveBy - firstEnd[node]);
            found[node] |= ~(margins >> LAST_BIT) & bit;
        }
    }

    boolean mayFit(int node) {
        return fits[node] != 0;
    }

    /** Leaves the best position in the insertion, for a visit that {@link #mayFit} the tour as it was swept. */
    boolean placeSwept(Option visit) {
        int bits = fits[visit.node()];
        int last = bits < 0 ? count - 1 : LAST_BIT - Integer.numberOfLeadingZeros(bits);
        return insertion.isAvailable(visit)
                && insertion.find(visit, legs[Integer.numberOfTrailingZeros(bits)], legs[last]);
    }

    /** The same for any visit of the period, in a later version of the tour. */
    boolean place(Option visit, long version) {
        listLegs(version);
        int[] into = problem.travel.minSecondsInto(visit.node());
        int[] out = problem.travel.minSecondsFrom(visit.node());
        for (int k = 0; k < count; k++) {
            int i = legs[k];
            int start = Math.max(tour.depart[i] + into[tour.node[i]], visit.open());
            if (((visit.close() - start) | (tour.latest[i + 1] - start - visit.duration() - out[tour.node[i + 1]]))
                    >= 0) {
                return insertion.isAvailable(visit) && insertion.find(visit, i, legs[count - 1]);
            }
        }
        return false;
    }

    private void listLegs(long version) {
        if (version == listedAt) {
            return;
        }
        listedAt = version;
        count = 0;
        int until = problem.periods.start()[period + 1];
        for (int i = insertion.firstPositionFor(problem.periods.start()[period]);
                i < tour.size - 1 && tour.depart[i] < until;
                i++) {
            if (tour.latest[i + 1] - tour.depart[i] >= problem.shortestVisit && tour.visitsLeft(period) > 0) {
                legs[count++] = i;
            }
        }
    }
}
