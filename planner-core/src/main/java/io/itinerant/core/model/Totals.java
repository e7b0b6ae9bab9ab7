package io.itinerant.core.model;

/** Sums over all stops. Lower fitness is better. */
public record Totals(long travelSeconds, long meters, double cost, double satisfaction, double fitness) {
    public static final Totals ZERO = new Totals(0, 0, 0, 0, 0);
}
