package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Parts of edges that are closed. It is asked about every pair of a matrix, so it allocates nothing. Immutable. */
final class ClosedSpans {
    static final ClosedSpans NONE = new ClosedSpans(List.of());

    private final IntObjectHashMap<List<EdgeSpan>> byLink = new IntObjectHashMap<>();

    ClosedSpans(List<EdgeSpan> spans) {
        spans.stream().collect(Collectors.groupingBy(EdgeSpan::link)).forEach(byLink::put);
    }

    /** The links that cannot be followed from end to end, in no order. */
    int[] links() {
        return byLink.keys().toArray();
    }

    boolean blocks(EdgeSpan span) {
        List<EdgeSpan> closed = byLink.getOrDefault(span.link(), List.of());
        for (int i = 0; i < closed.size(); i++) {
            EdgeSpan part = closed.get(i);
            if (Math.max(part.low(), span.low()) < Math.min(part.high(), span.high())) {
                return true;
            }
        }
        return false;
    }

    boolean blocksAny(List<EdgeSpan> spans) {
        for (int i = 0; i < spans.size(); i++) {
            if (blocks(spans.get(i))) {
                return true;
            }
        }
        return false;
    }
}
