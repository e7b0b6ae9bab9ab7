package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/** The charge for each restaurant straight after a restaurant, and each hotel straight after a hotel. */
record BackToBack(String name, double weight) implements NeighbourTerm {
    /** A visit may part two meals or two nights. */
    @Override
    public double maxSaving(Schedule plan, Stop.Kind kind) {
        return kind == Stop.Kind.ATTRACTION ? Math.min(weight, total(plan)) : 0;
    }

    @Override
    public double between(Stop.Kind first, Stop.Kind second) {
        return first == second && (first == Stop.Kind.RESTAURANT || first == Stop.Kind.HOTEL) ? weight : 0;
    }
}
