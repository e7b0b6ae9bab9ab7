package io.itinerant.core.internal.tour;

import io.itinerant.core.model.Stop;
import java.util.Arrays;

/** A meal, night or booked visit that is due: one of its options should be in the tour. */
public final class Slot {
    public final Stop.Kind kind;
    /** From when the paper's Watch offers this slot alone. */
    public final int dueFrom;

    /** The most valuable first. */
    public final int[] options;
    /** The earliest end and the latest start among the options. */
    public final int firstEnd;

    public final int lastStart;
    public final double minCost;

    Slot(Stop.Kind kind, int dueFrom, int[] options, Option[] all) {
        this.kind = kind;
        this.dueFrom = dueFrom;
        this.options = options;
        firstEnd = Arrays.stream(options)
                .map(id -> all[id].end(all[id].open()))
                .min()
                .orElse(0);
        lastStart = Arrays.stream(options).map(id -> all[id].close()).max().orElse(0);
        minCost = Arrays.stream(options).mapToDouble(id -> all[id].cost()).min().orElse(0);
    }
}
