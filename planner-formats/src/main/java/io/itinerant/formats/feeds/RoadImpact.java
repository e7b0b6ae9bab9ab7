package io.itinerant.formats.feeds;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.TravelMode;

/** What an entry does to the traffic on its road. */
sealed interface RoadImpact permits RoadImpact.Closed, RoadImpact.LocalAccess, Slowdown {
    /** Narrows a closure to all traffic down to this impact. {@code meters} is the length of the entry's road. */
    Closure applyTo(Closure closure, double meters);

    /** Whether it hinders nobody. */
    default boolean isNone() {
        return false;
    }

    /** Closed to cars, and perhaps to others. */
    record Closed(boolean toBikes, boolean toWalkers) implements RoadImpact {
        @Override
        public Closure applyTo(Closure closure, double meters) {
            if (toBikes) {
                return toWalkers ? closure : closure.onlyFor(TravelMode.CAR, TravelMode.BIKE);
            }
            return toWalkers ? closure.onlyFor(TravelMode.CAR, TravelMode.FOOT) : closure.onlyFor(TravelMode.CAR);
        }
    }

    /** Closed to cars that only pass through, and perhaps to such bikes. */
    record LocalAccess(boolean forBikes) implements RoadImpact {
        @Override
        public Closure applyTo(Closure closure, double meters) {
            return new Closed(forBikes, false).applyTo(closure, meters).exceptForAccess();
        }
    }
}
