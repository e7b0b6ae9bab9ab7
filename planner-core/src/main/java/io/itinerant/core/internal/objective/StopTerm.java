package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Place;

/**
 * A charge for each visit, meal and night that depends only on its place and on when it starts. A move changes it by
 * the stops that it adds and removes. In time it is a step function: the search cuts each window of start times at the
 * steps, so the charge costs it nothing and holds wherever in the window the timetable puts the stop.
 */
public non-sealed interface StopTerm extends Term {
    /** {@code start} is in seconds since 1970. */
    double charge(Place place, long start);

    /** The first start after this one at which the charge may differ; {@link Long#MAX_VALUE} if there is none. */
    long nextStep(Place place, long start);

    /** A lower bound on the charge at any time. */
    double minCharge(Place place);

    /** Equal only for terms that charge alike for every place that their trips do not name. */
    default Object taste() {
        return this;
    }

    @Override
    default double total(Schedule plan) {
        double total = 0;
        for (int i = 1; i < plan.size(); i++) {
            Place place = plan.place(i);
            total += place == null ? 0 : charge(place, plan.start(i));
        }
        return total;
    }
}
