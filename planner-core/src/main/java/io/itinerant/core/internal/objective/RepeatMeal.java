package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/** The charge for each stop at a restaurant beyond the first there. */
record RepeatMeal(String name, double weight) implements SequenceTerm {
    @Override
    public boolean dependsOn(Stop.Kind kind) {
        return kind == Stop.Kind.RESTAURANT && weight > 0;
    }

    @Override
    public double total(Schedule plan) {
        int meals = 0;
        // Each of a new restaurant's n stops counts for 1/n of it, so distinct ones are counted without a set.
        double newRestaurants = 0;
        for (int i = 1; i < plan.size(); i++) {
            if (plan.kind(i) == Stop.Kind.RESTAURANT) {
                meals++;
                newRestaurants += plan.pastVisits(plan.node(i)) > 0 ? 0 : 1.0 / plan.visits(plan.node(i));
            }
        }
        return weight * (meals - Math.rint(newRestaurants));
    }

    @Override
    public double change(Schedule plan, Move move) {
        int old = move.removedNode(plan);
        if (old == move.node) {
            return 0;
        }
        return (move.adds() && plan.visits(move.node) > 0 ? weight : 0)
                - (move.removes() && plan.visits(old) > 1 ? weight : 0);
    }

    @Override
    public double maxSaving(Schedule plan, Stop.Kind kind) {
        return Math.min(weight, total(plan));
    }

    @Override
    public double maxSavingAt(Schedule plan, int position) {
        return plan.visits(plan.node(position)) > 1 ? weight : 0;
    }
}
