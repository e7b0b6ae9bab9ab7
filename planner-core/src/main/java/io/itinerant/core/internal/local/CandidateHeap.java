package io.itinerant.core.internal.local;

/** The visits that could go into a tour, in a max-heap by appeal. */
final class CandidateHeap {
    /** By option: where it would go, as found in the version {@code stamp} of the tour. */
    final int[] after;

    final long[] stamp;
    /** By option: the random factor of its appeal. */
    final float[] luck;

    /** The appeal's bits above the option: a float that is not negative orders as its bits do. */
    private final long[] heap;

    private int size;

    CandidateHeap(int options) {
        after = new int[options];
        stamp = new long[options];
        luck = new float[options];
        heap = new long[2 * options + 1];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean isFull() {
        return size == heap.length;
    }

    void add(int option, float appeal) {
        long entry = entry(option, appeal);
        int hole = size++;
        for (; hole > 0 && heap[(hole - 1) >> 1] < entry; hole = (hole - 1) >> 1) {
            heap[hole] = heap[(hole - 1) >> 1];
        }
        heap[hole] = entry;
    }

    int top() {
        return (int) heap[0];
    }

    boolean topAppeals() {
        return heap[0] >>> 32 != 0;
    }

    void removeTop() {
        sink(heap[--size]);
    }

    void reviseTop(float appeal) {
        sink(entry(top(), appeal));
    }

    private static long entry(int option, float appeal) {
        return (long) Float.floatToRawIntBits(appeal) << 32 | option;
    }

    private void sink(long entry) {
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] <= entry) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = entry;
    }
}
