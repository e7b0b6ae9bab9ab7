package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.GraphHopper;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.locationtech.jts.geom.Envelope;

/** A packed R-tree in two arrays, so that it is read from the cache as it is. Coordinates are in grid units. Immutable. */
final class BoxTree {
    private static final int FAN_OUT = 8;
    private static final int HILBERT_BITS = 16;

    /** Along a Hilbert curve. */
    final int[] items;

    /** South, west, north and east of each item, then of each group of those, and so on up to the root. */
    final int[] boxes;

    /** By level, the number of its first box. */
    private final int[] levels;

    BoxTree(int[] items, int[] boxes) {
        this.items = items;
        this.boxes = boxes;
        levels = levels(items.length);
    }

    /** Item {@code i} is the run of points from {@code first[i]} up to {@code first[i + 1]}. */
    static BoxTree of(int[] first, int[] lat, int[] lon) {
        int count = first.length - 1;
        IntSummaryStatistics rows = Arrays.stream(lat).summaryStatistics();
        IntSummaryStatistics columns = Arrays.stream(lon).summaryStatistics();
        double span = 1.0 + Math.max((long) rows.getMax() - rows.getMin(), (long) columns.getMax() - columns.getMin());
        long[] keys = new long[count];
        Arrays.setAll(
                keys,
                i -> GraphHopper.xy2d(
                                        HILBERT_BITS,
                                        (long) ((lon[first[i]] - columns.getMin()) / span * (1 << HILBERT_BITS)),
                                        (long) ((lat[first[i]] - rows.getMin()) / span * (1 << HILBERT_BITS)))
                                << 31
                        | i);
        Arrays.sort(keys);
        int[] items = Arrays.stream(keys)
                .mapToInt(key -> (int) (key & Integer.MAX_VALUE))
                .toArray();
        int[] levels = levels(count);
        int[] boxes = new int[4 * levels[levels.length - 1]];
        Arrays.setAll(boxes, i -> i % 4 < 2 ? Integer.MAX_VALUE : Integer.MIN_VALUE);
        for (int i = 0; i < count; i++) {
            for (int point = first[items[i]]; point < first[items[i] + 1]; point++) {
                include(boxes, i, lat[point], lon[point]);
            }
        }
        for (int level = 1; level < levels.length - 1; level++) {
            for (int child = levels[level - 1]; child < levels[level]; child++) {
                int parent = levels[level] + (child - levels[level - 1]) / FAN_OUT;
                include(boxes, parent, boxes[4 * child], boxes[4 * child + 1]);
                include(boxes, parent, boxes[4 * child + 2], boxes[4 * child + 3]);
            }
        }
        return new BoxTree(items, boxes);
    }

    /** The items that may have a point in the box of longitudes and latitudes. */
    int[] in(Envelope box) {
        int[] wanted = {
            (int) Math.floor(box.getMinY() * RoadGraph.UNITS_PER_DEGREE),
                    (int) Math.floor(box.getMinX() * RoadGraph.UNITS_PER_DEGREE),
            (int) Math.ceil(box.getMaxY() * RoadGraph.UNITS_PER_DEGREE),
                    (int) Math.ceil(box.getMaxX() * RoadGraph.UNITS_PER_DEGREE)
        };
        IntArrayList found = new IntArrayList();
        collect(levels.length - 2, 0, wanted, found);
        return found.toArray();
    }

    private void collect(int level, int group, int[] wanted, IntArrayList found) {
        int first = levels[level] + group * FAN_OUT;
        for (int box = first; box < Math.min(first + FAN_OUT, levels[level + 1]); box++) {
            if (boxes[4 * box] <= wanted[2]
                    && boxes[4 * box + 1] <= wanted[3]
                    && boxes[4 * box + 2] >= wanted[0]
                    && boxes[4 * box + 3] >= wanted[1]) {
                if (level == 0) {
                    found.add(items[box]);
                } else {
                    collect(level - 1, box - levels[level], wanted, found);
                }
            }
        }
    }

    private static int[] levels(int count) {
        IntArrayList starts = IntArrayList.from(0, count);
        for (int size = count; size > FAN_OUT; starts.add(starts.get(starts.size() - 1) + size)) {
            size = (size + FAN_OUT - 1) / FAN_OUT;
        }
        return starts.toArray();
    }

    private static void include(int[] boxes, int box, int lat, int lon) {
        boxes[4 * box] = Math.min(boxes[4 * box], lat);
        boxes[4 * box + 1] = Math.min(boxes[4 * box + 1], lon);
        boxes[4 * box + 2] = Math.max(boxes[4 * box + 2], lat);
        boxes[4 * box + 3] = Math.max(boxes[4 * box + 3], lon);
    }
}
