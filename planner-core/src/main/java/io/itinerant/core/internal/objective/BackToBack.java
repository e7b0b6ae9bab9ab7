package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/** The charge for each restaurant straight after a restaurant, and each hotel straight after a hotel. */
record BackToBack(String name, double weight) implements SequenceTerm {
    @Override
    public boolean dependsOn(Stop.Kind kind) {
        return weight > 0;
    }

    @Override
    public boolean dependsOn(Stop.Kind before, Stop.Kind kind, Stop.Kind behind) {
        return caused(before, kind, behind) != 0;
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
        double caused = caused(plan.kind(move.after), move.kind, plan.kind(move.next));
        return move.adds() ? caused : -caused;
    }

    /** A visit may part two meals or two nights. */
    @Override
    public double maxSaving(Schedule plan, Stop.Kind kind) {
        return kind == Stop.Kind.ATTRACTION ? Math.min(weight, total(plan)) : 0;
    }

    private double caused(Stop.Kind before, Stop.Kind kind, Stop.Kind behind) {
        return between(before, kind) + between(kind, behind) - between(before, behind);
    }

    private double between(Stop.Kind first, Stop.Kind second) {
        return first == second && (first == Stop.Kind.RESTAURANT || first == Stop.Kind.HOTEL) ? weight : 0;
    }
}
