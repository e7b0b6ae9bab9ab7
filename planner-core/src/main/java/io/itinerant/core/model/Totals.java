package io.itinerant.core.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sums over all stops. Lower fitness is better.
 *
 * @param terms each term's share of {@code fitness}, by name; empty without stops, and in a plan of release 1.0.0
 */
public record Totals(
        long travelSeconds, long meters, double cost, double satisfaction, double fitness, Map<String, Double> terms) {
    public static final Totals ZERO = new Totals(0, 0, 0, 0, 0);

    public Totals {
        terms = Collections.unmodifiableMap(new TreeMap<>(terms));
    }

    public Totals(long travelSeconds, long meters, double cost, double satisfaction, double fitness) {
        this(travelSeconds, meters, cost, satisfaction, fitness, Map.of());
    }
}
