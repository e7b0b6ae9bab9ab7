package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.routing.roads.RoadAtlas;
import io.itinerant.web.view.Graphs;
import io.itinerant.web.view.View;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Gives a region's own roads, for a map without tiles. */
final class RoadRoute {
    private static final int MOST_ROADS = 40_000;

    private final RoadMaps maps;
    private final Map<String, String> drawn = new ConcurrentHashMap<>();

    RoadRoute(RoadMaps maps) {
        this.maps = maps;
    }

    void roads(Context call, View view) {
        Graphs.Graph graph = RegionRoutes.graphOf(call, view);
        Region region = graph.region();
        if (region.travel() == Region.Travel.ROADS && maps instanceof RoadAtlas atlas && atlas.has(region.id())) {
            Replies.json(
                    call,
                    drawn.computeIfAbsent(
                            region.id(),
                            id -> Replies.items(atlas.outline(id, MOST_ROADS).stream()
                                            .map(line -> Replies.object().put("polyline", line)))
                                    .toString()));
            return;
        }
        Stream<Link> links = region.travel() == Region.Travel.LINKS ? graph.links().values().stream() : Stream.empty();
        Replies.json(
                call,
                Replies.items(links.flatMap(link -> draw(link, graph).stream()).limit(MOST_ROADS))
                        .toString());
    }

    private static Optional<ObjectNode> draw(Link link, Graphs.Graph graph) {
        return locate(link.from(), graph)
                .flatMap(from -> locate(link.to(), graph)
                        .map(to -> Replies.object()
                                .put("linkId", link.id())
                                .put("polyline", Polyline.encode(List.of(from, to)))));
    }

    private static Optional<Location> locate(String placeId, Graphs.Graph graph) {
        return Optional.ofNullable(graph.places().get(placeId)).map(Place::location);
    }
}
