package io.itinerant.core.internal.tour;

import io.itinerant.core.travel.Router;
import java.util.Arrays;

/** One period's visits by node, as columns that can be swept with vector instructions. Several windows count as one. */
public final class VisitWindows {
    /** The last start; far in the past for a node with no visit in the period. */
    public final int[] close;

    public final int[] firstEnd;
    public final int[] duration;

    VisitWindows(int[] visits, Option[] options) {
        int nodes =
                Arrays.stream(visits).map(id -> options[id].node() + 1).max().orElse(0);
        close = new int[nodes];
        firstEnd = new int[nodes];
        duration = new int[nodes];
        Arrays.fill(close, -Router.NO_ROUTE);
        Arrays.fill(firstEnd, Router.NO_ROUTE);
        for (int id : visits) {
            Option visit = options[id];
            close[visit.node()] = Math.max(close[visit.node()], visit.close());
            firstEnd[visit.node()] = Math.min(firstEnd[visit.node()], visit.end(visit.open()));
            duration[visit.node()] = visit.duration();
        }
    }
}
