package io.itinerant.routing.roads;

import io.itinerant.core.travel.Router;

/**
 * What a way costs, as one number that adds up and compares. The fewest passes into and out of roads for local traffic
 * win, then the least milliseconds, then the least decimetres.
 */
final class RoadWeight {
    private static final int LENGTH_BITS = 26;
    private static final int TIME_BITS = 31;

    /** One pass between a public road and one for local traffic. */
    static final long GATE = 1L << (LENGTH_BITS + TIME_BITS);

    static final int MAX_GATES = 15;

    /** The weight of a way that does not exist. Three of them add up without overflow. */
    static final long UNREACHED = (MAX_GATES + 1) * GATE;

    private RoadWeight() {}

    static long of(double millis, double meters) {
        return Math.round(millis) << LENGTH_BITS | Math.round(meters * 10);
    }

    static int gates(long weight) {
        return (int) (weight / GATE);
    }

    static long withoutGates(long weight) {
        return weight & (GATE - 1);
    }

    static long millis(long weight) {
        return withoutGates(weight) >>> LENGTH_BITS;
    }

    static int seconds(long weight) {
        return weight >= UNREACHED ? Router.NO_ROUTE : (int) ((millis(weight) + 999) / 1000);
    }

    static int meters(long weight) {
        return (int) (((weight & ((1L << LENGTH_BITS) - 1)) + 5) / 10);
    }
}
