package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.formats.json.JsonOutput;
import io.itinerant.web.view.GraphTable;
import io.itinerant.web.view.ReadModel;
import io.javalin.http.Context;
import java.util.DoubleSummaryStatistics;
import java.util.function.Predicate;

/** Reads regions, their places, their closures and their weather. */
final class RegionRoutes {
    private RegionRoutes() {}

    static void regions(Context call, ReadModel view) {
        Responses.json(call, Responses.items(view.graphs().all().stream().map(RegionRoutes::summary)));
    }

    static void region(Context call, ReadModel view) {
        Responses.json(call, summary(graphOf(call, view)));
    }

    static void places(Context call, ReadModel view) {
        GraphTable.Graph graph = graphOf(call, view);
        Predicate<Place> wanted = PlaceFilter.of(call);
        Responses.json(call, Page.of(call).select(graph.places(), wanted, place -> json(place, graph)));
    }

    static void place(Context call, ReadModel view) {
        GraphTable.Graph graph = graphOf(call, view);
        Place place = graph.places().get(call.pathParam("id"));
        if (place == null) {
            throw HttpProblem.missing("id", "place", call.pathParam("id"));
        }
        Responses.json(call, json(place, graph));
    }

    static void closures(Context call, ReadModel view) {
        GraphTable.Graph graph = graphOf(call, view);
        Responses.json(call, Responses.items(graph.closures().values().stream().map(closure -> json(closure, graph))));
    }

    static void weather(Context call, ReadModel view) {
        GraphTable.Graph graph = graphOf(call, view);
        Responses.json(call, Responses.items(graph.weather().values().stream().map(spell -> json(spell, graph))));
    }

    static GraphTable.Graph graphOf(Context call, ReadModel view) {
        String region = call.pathParam("region");
        return view.graphs().find(region).orElseThrow(() -> HttpProblem.missing("region", "region", region));
    }

    private static ObjectNode json(Event event, GraphTable.Graph graph) {
        return JsonOutput.fieldsOf(event, graph.region().timeZone());
    }

    private static ObjectNode summary(GraphTable.Graph graph) {
        ObjectNode region =
                json(graph.region(), graph).put("places", graph.places().size());
        DoubleSummaryStatistics lat = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lon = new DoubleSummaryStatistics();
        for (Place place : graph.places().values()) {
            Location location = place.location();
            if (location != null) {
                lat.accept(location.lat());
                lon.accept(location.lon());
            }
        }
        if (lat.getCount() > 0) {
            region.putObject("bounds")
                    .put("south", lat.getMin())
                    .put("west", lon.getMin())
                    .put("north", lat.getMax())
                    .put("east", lon.getMax());
        }
        return region;
    }
}
