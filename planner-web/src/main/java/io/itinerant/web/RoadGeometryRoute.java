package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.routing.roads.RoadAtlas;
import io.itinerant.web.view.GraphTable;
import io.itinerant.web.view.ReadModel;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Gives a region's own roads, for a map without tiles. */
final class RoadGeometryRoute {
    private static final int MAX_ROADS = 40_000;

    private final RoadMaps maps;
    private final Map<String, String> drawn = new ConcurrentHashMap<>();

    RoadGeometryRoute(RoadMaps maps) {
        this.maps = maps;
    }

    void roads(Context call, ReadModel view) {
        GraphTable.Graph graph = RegionRoutes.graphOf(call, view);
        Region region = graph.region();
        if (region.travel() == Region.Travel.ROADS && maps instanceof RoadAtlas atlas && atlas.has(region.id())) {
            Responses.json(call, drawn.computeIfAbsent(region.id(), id -> outline(atlas, id)));
            return;
        }
        Stream<Link> links = region.travel() == Region.Travel.LINKS ? graph.links().values().stream() : Stream.empty();
        Responses.json(
                call,
                Responses.items(
                        links.flatMap(link -> draw(link, graph).stream()).limit(MAX_ROADS)));
    }

    private static String outline(RoadAtlas atlas, String region) {
        Stream<String> lines = atlas.outline(region, MAX_ROADS).stream();
        return Responses.items(lines.map(line -> Responses.object().put("polyline", line)))
                .toString();
    }

    private static Optional<ObjectNode> draw(Link link, GraphTable.Graph graph) {
        return locate(link.from(), graph)
                .flatMap(from -> locate(link.to(), graph)
                        .map(to -> Responses.object()
                                .put("linkId", link.id())
                                .put("polyline", Polyline.encode(List.of(from, to)))));
    }

    private static Optional<Location> locate(String placeId, GraphTable.Graph graph) {
        return Optional.ofNullable(graph.places().get(placeId)).map(Place::location);
    }
}
