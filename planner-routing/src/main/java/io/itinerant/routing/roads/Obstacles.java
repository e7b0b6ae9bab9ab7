package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import io.itinerant.core.model.TravelMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one route has to keep off: some closures, and the roads under some timed rules. Immutable. */
final class Obstacles {
    private final RoadGraph graph;
    private final IntHashSet rules;

    /** By original link, its closed parts. */
    private final IntObjectHashMap<List<EdgeSpan>> closed = new IntObjectHashMap<>();

    Obstacles(RoadGraph graph, Stream<EdgeSpan> spans, int... rules) {
        this.graph = graph;
        this.rules = IntHashSet.from(rules);
        spans.collect(Collectors.groupingBy(EdgeSpan::link)).forEach(closed::put);
    }

    static Obstacles none(RoadGraph graph) {
        return new Obstacles(graph, Stream.empty());
    }

    int size() {
        return closed.size() + rules.size();
    }

    /** Whether the link cannot be followed from end to end. */
    boolean block(int link, TravelMode mode) {
        return closed.containsKey(graph.originalOf(link)) || isRuledOut(link, mode);
    }

    boolean block(EdgeSpan span, TravelMode mode) {
        List<EdgeSpan> parts = closed.get(graph.originalOf(span.link()));
        return !span.isEmpty()
                && ((parts != null && parts.stream().anyMatch(span::overlaps)) || isRuledOut(span.link(), mode));
    }

    private boolean isRuledOut(int link, TravelMode mode) {
        return !rules.isEmpty() && rules.contains(graph.ruleOf(link, mode));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Obstacles that && closed.equals(that.closed) && rules.equals(that.rules);
    }

    @Override
    public int hashCode() {
        return closed.hashCode() + rules.hashCode();
    }
}
