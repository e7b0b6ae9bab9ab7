package io.itinerant.core.internal.local;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The operators of the local search, and how often each is drawn. */
final class OperatorTable {
    record Entry(int weight, Function<Workspace, Operator> operator) {}

    static final List<Entry> ENTRIES = List.of(
            new Entry(10, ForcedInsert::new),
            new Entry(4, ChangeHotel::new),
            new Entry(3, ReverseSegment::new),
            new Entry(4, SwapTails::new),
            new Entry(69, StringRemoval::new),
            new Entry(10, RandomRemoval::new));

    private final Workspace work;

    /** Each operator, as many times as its weight. */
    private final Operator[] wheel;

    private final Operator forEmptyTour;
    private final Operator fallback;

    OperatorTable(Workspace work) {
        this.work = work;
        wheel = ENTRIES.stream()
                .flatMap(entry -> Collections.nCopies(entry.weight, entry.operator.apply(work)).stream())
                .toArray(Operator[]::new);
        forEmptyTour = new ForcedInsert(work);
        fallback = new StringRemoval(work);
    }

    /** Draws a stop and an operator, and applies it. False if the tour is left unusable. */
    boolean disturb() {
        int stops = work.tour().size - 2;
        int position = stops > 0 ? 1 + work.random().nextInt(stops) : 0;
        Operator drawn = wheel[work.random().nextInt(wheel.length)];
        return (stops == 0 ? forEmptyTour : drawn.appliesAt(position) ? drawn : fallback).apply(position);
    }
}
