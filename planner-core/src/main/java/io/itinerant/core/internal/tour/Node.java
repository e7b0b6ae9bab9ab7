package io.itinerant.core.internal.tour;

import io.itinerant.core.model.Place;
import org.jspecify.annotations.Nullable;

/**
 * A place that the tour may stop at, or the tour's start or end.
 *
 * @param limit the most visits, past ones included
 * @param visitsBefore the stops there in the frozen past
 * @param seenToday whether one of them is on the day that the tour starts in
 */
public record Node(@Nullable Place place, boolean mustVisit, int limit, int visitsBefore, boolean seenToday) {
    public static final Node END_POINT = new Node(null, false, Integer.MAX_VALUE, 0, false);
}
