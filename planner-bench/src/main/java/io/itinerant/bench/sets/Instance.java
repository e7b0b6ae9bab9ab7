package io.itinerant.bench.sets;

import java.util.List;
import java.util.function.DoubleToIntFunction;

/**
 * One case of a benchmark, in whole seconds. The first {@code hotels} sites are hotels, and the trip starts at site 0.
 *
 * @param limits the length of each day
 * @param best the best score known
 */
record Instance(
        String name,
        List<Vertex> sites,
        int hotels,
        int destination,
        List<Integer> limits,
        DoubleToIntFunction secondsOfDistance,
        double best) {
    /** A visit starts from {@code open} to {@code close}, in seconds since the day began. */
    record Vertex(double x, double y, double score, int visit, int open, int close) {
        static final int ALWAYS = Integer.MAX_VALUE;
    }

    int days() {
        return limits.size();
    }

    String label() {
        return name + "/" + days();
    }

    int seconds(int from, int to) {
        Vertex a = sites.get(from);
        Vertex b = sites.get(to);
        return secondsOfDistance.applyAsInt(Math.hypot(a.x - b.x, a.y - b.y));
    }

    /** How far a score is below the best known, in percent. Beating it counts as 0, so that it cannot hide a loss. */
    double gap(double score) {
        return Math.max(0, 100 * (best - score) / best);
    }
}
