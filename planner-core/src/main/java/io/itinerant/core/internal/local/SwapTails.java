package io.itinerant.core.internal.local;

/** Exchanges the rest of one day with the rest of another from about the same hour, or two whole days. */
final class SwapTails extends LocalStep implements Operator {
    private final Segment first;
    private final Segment second;

    SwapTails(Workspace work) {
        super(work);
        first = new Segment(work);
        second = new Segment(work);
    }

    @Override
    public boolean appliesAt(int position) {
        return !tour.at(position).isHotel() && tour.days() > 1;
    }

    @Override
    public boolean apply(int position) {
        int[] periodStart = problem.periods.start();
        int period = tour.at(position).period();
        int otherPeriod = random.nextInt(problem.periods());
        boolean wholeDays = random.nextInt(4) == 0;
        int start = wholeDays ? tour.startOfDay(position) : position;
        int hour = wholeDays ? 0 : tour.depart[start] - periodStart[period];
        int other = 1;
        while (other < tour.size - 1
                && (tour.at(other).period() < otherPeriod
                        || (tour.depart[other] < periodStart[otherPeriod] + hour
                                && !tour.at(other).isHotel()))) {
            other++;
        }
        if (otherPeriod == period || tour.day[other - 1] == tour.day[start - 1]) {
            return false;
        }
        first.cut(start, tour.endOfDay(start));
        second.cut(other, tour.endOfDay(other));
        int shift = 0;
        for (int i = 1; i < Math.max(start, other); i++) {
            shift += tour.isDropped(i) ? 1 : 0;
        }
        if (!ruin.settle()) {
            return false;
        }
        // The later day first, so that the earlier one's position still holds.
        if (start < other) {
            first.paste(otherPeriod, other - 1 - shift);
            second.paste(period, start - 1);
        } else {
            second.paste(period, start - 1 - shift);
            first.paste(otherPeriod, other - 1);
        }
        return true;
    }
}
