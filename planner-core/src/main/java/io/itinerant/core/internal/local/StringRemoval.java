package io.itinerant.core.internal.local;

import java.util.Arrays;

/** Drops a string of stops from the few days nearest to a stop, as in Christiaens and Vanden Berghe's SISR (2020). */
final class StringRemoval extends LocalStep implements Operator {
    /** Small ruins are quick and mostly enough. One in eight is larger, to get out of a rut. */
    private static final double LONGEST_STRING = 6;

    private static final int MAX_STRINGS = 3;

    private final int[] nearest;
    private final int[] nearness;

    StringRemoval(Workspace work) {
        super(work);
        nearest = new int[tour.dayHotel.length];
        nearness = new int[nearest.length];
    }

    @Override
    public boolean apply(int position) {
        return removeNear(tour.node[position]);
    }

    /** The same near any node. */
    boolean removeNear(int node) {
        int[] seconds = problem.travel.minSecondsFrom(node);
        int days = tour.days();
        Arrays.fill(nearest, 0, days, -1);
        for (int i = 1; i < tour.size - 1; i++) {
            int day = tour.day[i];
            boolean inDay = day == tour.day[i - 1];
            if (inDay && (nearest[day] < 0 || seconds[tour.node[i]] < nearness[day])) {
                nearest[day] = i;
                nearness[day] = seconds[tour.node[i]];
            }
        }
        double longest =
                Math.min(random.nextInt(8) == 0 ? 2.5 * LONGEST_STRING : LONGEST_STRING, (double) tour.size / days);
        int strings = 1 + random.nextInt(random.nextInt(4) == 0 ? MAX_STRINGS : MAX_STRINGS - 1);
        for (; strings > 0; strings--) {
            int chosen = -1;
            for (int day = 0; day < days; day++) {
                if (nearest[day] >= 0
                        && (chosen < 0 || (nearness[day] < nearness[chosen]) != (random.nextInt(8) == 0))) {
                    chosen = day;
                }
            }
            if (chosen < 0) {
                break;
            }
            stringAround(nearest[chosen], 1 + (int) (random.nextDouble() * longest));
            nearest[chosen] = -1;
        }
        return ruin.settle();
    }

    /** Drops up to {@code length} stops in a row, within one day, that include the position. */
    private void stringAround(int position, int length) {
        int first = position;
        int last = position;
        while (last - first + 1 < length) {
            boolean left = first > 1 && tour.day[first - 2] == tour.day[position];
            boolean right = last < tour.size - 2 && tour.day[last + 1] == tour.day[position];
            if (!left && !right) {
                break;
            }
            if (left && (!right || random.nextBoolean())) {
                first--;
            } else {
                last++;
            }
        }
        for (int i = first; i <= last; i++) {
            ruin.drop(i);
        }
    }
}
