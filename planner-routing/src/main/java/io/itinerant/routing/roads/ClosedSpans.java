package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Parts of edges that are closed. It is asked about every pair of a matrix, so it allocates nothing. Immutable. */
final class ClosedSpans {
    static final ClosedSpans NONE = new ClosedSpans(List.of());

    private final IntObjectHashMap<List<Span>> byLink = new IntObjectHashMap<>();

    ClosedSpans(List<Span> spans) {
        spans.stream().collect(Collectors.groupingBy(Span::link)).forEach(byLink::put);
    }

    /** The links that cannot be followed from end to end, in no order. */
    int[] links() {
        return byLink.keys().toArray();
    }

    boolean blocks(Span span) {
        List<Span> closed = byLink.getOrDefault(span.link(), List.of());
        for (int i = 0; i < closed.size(); i++) {
            Span part = closed.get(i);
            if (Math.max(part.low(), span.low()) < Math.min(part.high(), span.high())) {
                return true;
            }
        }
        return false;
    }

    boolean blocksAny(List<Span> spans) {
        for (int i = 0; i < spans.size(); i++) {
            if (blocks(spans.get(i))) {
                return true;
            }
        }
        return false;
    }
}
