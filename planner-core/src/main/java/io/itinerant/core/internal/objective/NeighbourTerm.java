package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/** A charge that only the kinds of two neighbouring stops decide. The search reads it from a table. */
public interface NeighbourTerm extends SequenceTerm {
    double between(Stop.Kind first, Stop.Kind second);

    /** What a stop adds between two others. */
    default double caused(Stop.Kind before, Stop.Kind kind, Stop.Kind behind) {
        return between(before, kind) + between(kind, behind) - between(before, behind);
    }

    @Override
    default boolean dependsOn(Stop.Kind kind) {
        return true;
    }

    @Override
    default double total(Schedule plan) {
        double total = 0;
        for (int i = 1; i < plan.size(); i++) {
            total += between(plan.kind(i - 1), plan.kind(i));
        }
        return total;
    }

    @Override
    default double change(Schedule plan, Move move) {
        double caused = caused(plan.kind(move.after), move.kind, plan.kind(move.next));
        return (move.adds() ? caused : 0) - (move.removes() ? caused : 0);
    }
}
