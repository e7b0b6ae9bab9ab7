package io.itinerant.core.internal.local;

/** Drops a few stops from anywhere, hotels included. */
record RandomRemoval(Workspace work) implements Operator {
    @Override
    public boolean apply(int position) {
        for (int count = 1 + work.random().nextInt(4); count > 0; count--) {
            work.ruin().drop(1 + work.random().nextInt(work.tour().size - 2));
        }
        return work.ruin().settle();
    }
}
