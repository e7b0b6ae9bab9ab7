package io.itinerant.core.internal.objective;

/**
 * One named part of fitness; lower is better. Its shape says what it depends on, and so how it changes under a move and
 * how it is bounded. A new term is a class of one of the three shapes, and its weight in {@link Objective#of}.
 */
public sealed interface Term permits LegTerm, StopTerm, SequenceTerm {
    /** Its key in {@code totals.terms}. */
    String name();

    /** What it charges for the stops from position 1 on, and the legs to them. */
    double total(Schedule plan);
}
