package io.itinerant.core.internal.local;

/** Turns a run of one day's stops round, as 2-opt does. */
final class ReverseSegment implements Operator {
    private final Workspace work;
    private final Segment segment;

    ReverseSegment(Workspace work) {
        this.work = work;
        segment = new Segment(work);
    }

    @Override
    public boolean appliesAt(int position) {
        return !work.tour().at(position).isHotel();
    }

    @Override
    public boolean apply(int position) {
        int last = position + work.random().nextInt(work.tour().endOfDay(position) - position);
        int period = work.tour().at(position).period();
        segment.cut(position, last + 1);
        segment.reverse();
        if (!work.ruin().settle()) {
            return false;
        }
        segment.paste(period, position - 1);
        return true;
    }
}
