package io.itinerant.cli;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.IgnoredField;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.formats.text.Printable;
import io.itinerant.stream.planner.InputWarning;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Prints each notice about the input once, and only so many of a kind. Thread-safe. */
final class NoticePrinter implements Consumer<InputWarning>, AutoCloseable {
    private static final int MAX_PER_KIND = 10;

    private final PrintWriter err;
    private final Map<InputWarning.Kind, Set<String>> seen = new EnumMap<>(InputWarning.Kind.class);

    NoticePrinter(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void accept(InputWarning notice) {
        Set<String> texts = seen.computeIfAbsent(notice.kind(), unused -> new HashSet<>());
        if (texts.add(notice.text()) && texts.size() <= MAX_PER_KIND) {
            err.println("itinerant: " + Printable.of(notice.text()) + ".");
            err.flush();
        }
    }

    /** Prints what the service would say of an event in this graph, and the names in it that the graph lacks. */
    void check(Event event, RegionGraph graph) {
        if (graph.region() != null) {
            IgnoredField.of(event, graph.region(), graph.places()::get)
                    .forEach(field -> accept(InputWarning.ofField(event, field)));
            new UnknownNames(graph, this).check(event);
        }
    }

    /** The same for all that a graph holds. */
    void check(RegionGraph graph, RoadMaps maps) {
        Stream.<Event>concat(
                        Stream.ofNullable(graph.region()),
                        Stream.of(graph.places(), graph.links(), graph.closures())
                                .flatMap(events -> events.values().stream()))
                .forEach(event -> check(event, graph));
        graph.places().values().forEach(place -> InputWarning.ofHours(place).ifPresent(this));
        Region region = graph.region();
        boolean roads = region != null && region.travel() == Region.Travel.ROADS;
        if (region == null || (roads && !maps.has(region.id()))) {
            return;
        }
        for (Closure closure : graph.closures().values()) {
            ClosureResolution found = roads
                    ? ClosureResolution.of(closure, maps)
                    : ClosureResolution.withoutRoads(closure, region.travel());
            found.misses().forEach(miss -> accept(InputWarning.ofClosure(closure, miss)));
        }
    }

    /** Says how many were left out. */
    @Override
    public synchronized void close() {
        seen.forEach((kind, texts) -> {
            if (texts.size() > MAX_PER_KIND) {
                String about =
                        switch (kind) {
                            case UNREADABLE_HOURS -> "unreadable opening hours";
                            case NO_MATCHING_ROAD -> "closures that match no road";
                            case IGNORED_FIELD -> "fields without effect";
                            case UNKNOWN_NAME -> "unknown names";
                        };
                err.println("itinerant: " + about + ": " + (texts.size() - MAX_PER_KIND) + " more not shown.");
            }
        });
        err.flush();
    }
}
