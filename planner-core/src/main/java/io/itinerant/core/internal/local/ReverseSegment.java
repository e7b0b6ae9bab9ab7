package io.itinerant.core.internal.local;

/** Turns a run of one day's stops round, as 2-opt does. */
final class ReverseSegment extends LocalStep implements Operator {
    private final Segment segment;

    ReverseSegment(Workspace work) {
        super(work);
        segment = new Segment(work);
    }

    @Override
    public boolean appliesAt(int position) {
        return !tour.at(position).isHotel();
    }

    @Override
    public boolean apply(int position) {
        int last = position + random.nextInt(tour.endOfDay(position) - position);
        int period = tour.at(position).period();
        segment.cut(position, last + 1);
        segment.reverse();
        if (!ruin.settle()) {
            return false;
        }
        segment.paste(period, position - 1);
        return true;
    }
}
