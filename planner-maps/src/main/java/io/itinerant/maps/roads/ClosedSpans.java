package io.itinerant.maps.roads;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Parts of edges that are closed. Immutable. */
final class ClosedSpans {
    static final ClosedSpans NONE = new ClosedSpans(List.of());

    private final Map<Integer, List<Span>> byLink;

    ClosedSpans(List<Span> spans) {
        byLink = spans.stream().collect(Collectors.groupingBy(Span::link));
    }

    /** The links that cannot be followed from end to end. */
    Set<Integer> links() {
        return byLink.keySet();
    }

    boolean blocks(Span span) {
        List<Span> closed = byLink.get(span.link());
        return closed != null
                && closed.stream()
                        .anyMatch(part -> Math.max(part.low(), span.low()) < Math.min(part.high(), span.high()));
    }

    boolean blocksAny(List<Span> spans) {
        return !byLink.isEmpty() && spans.stream().anyMatch(this::blocks);
    }
}
