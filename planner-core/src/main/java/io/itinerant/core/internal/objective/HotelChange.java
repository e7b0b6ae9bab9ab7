package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/** The charge for each night at another hotel than the night before. */
record HotelChange(String name, double weight) implements SequenceTerm {
    @Override
    public boolean dependsOn(Stop.Kind kind) {
        return kind == Stop.Kind.HOTEL && weight > 0;
    }

    @Override
    public double total(Schedule plan) {
        double total = 0;
        for (int day = 0; plan.hotelBefore(day + 1) != Schedule.NO_NODE; day++) {
            total += between(plan.hotelBefore(day), plan.hotelBefore(day + 1));
        }
        return total;
    }

    @Override
    public double change(Schedule plan, Move move) {
        int today = plan.day(move.after);
        int last = plan.hotelBefore(today);
        int coming = plan.hotelBefore(today + (move.removes() ? 2 : 1));
        return via(last, move.node, coming) - via(last, move.removedNode(plan), coming);
    }

    /** One night may end both a change to its hotel and a change from it. */
    @Override
    public double maxSaving(Schedule plan, Stop.Kind kind) {
        return total(plan) > 0 ? 2 * weight : 0;
    }

    @Override
    public double maxSavingAt(Schedule plan, int position) {
        int last = plan.hotelBefore(plan.day(position) - 1);
        int coming = plan.hotelBefore(plan.day(position) + 1);
        int hotel = plan.node(position);
        // In the middle of a stay, any other hotel means two changes.
        return last == hotel && coming == hotel ? -2 * weight : via(last, hotel, coming) - between(last, coming);
    }

    @Override
    public double perHotelChange() {
        return weight;
    }

    private double via(int last, int hotel, int coming) {
        return hotel == Schedule.NO_NODE ? between(last, coming) : between(last, hotel) + between(hotel, coming);
    }

    private double between(int first, int second) {
        return first == second || first == Schedule.NO_NODE || second == Schedule.NO_NODE ? 0 : weight;
    }
}
