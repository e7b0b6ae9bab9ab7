package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/** The charge for each restaurant straight after a restaurant, and each hotel straight after a hotel. */
record BackToBack(String name, double weight) implements SequenceTerm {
    @Override
    public boolean dependsOn(Stop.Kind kind) {
        return weight > 0;
    }

    @Override
    public double total(Schedule plan) {
        double total = 0;
        for (int i = 1; i < plan.size(); i++) {
            total += between(plan.kind(i - 1), plan.kind(i));
        }
        return total;
    }

    @Override
    public double change(Schedule plan, Move move) {
        if (move.adds() && move.removes()) {
            return 0;
        }
        Stop.Kind before = plan.kind(move.after);
        Stop.Kind behind = plan.kind(move.next);
        double caused = between(before, move.kind) + between(move.kind, behind) - between(before, behind);
        return move.adds() ? caused : -caused;
    }

    /** A visit may part two meals or two nights. */
    @Override
    public double maxSaving(Schedule plan, Stop.Kind kind) {
        return kind == Stop.Kind.ATTRACTION ? Math.min(weight, total(plan)) : 0;
    }

    private double between(Stop.Kind first, Stop.Kind second) {
        return first == second && (first == Stop.Kind.RESTAURANT || first == Stop.Kind.HOTEL) ? weight : 0;
    }
}
