package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.formats.export.ExportFormat;
import io.itinerant.formats.json.JsonOutput;
import io.itinerant.formats.text.Printable;
import io.itinerant.web.view.ReadModel;
import io.itinerant.web.view.RevisionRef;
import io.itinerant.web.view.TripTable;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads trips and their itineraries. A trip in an unknown region has both, so these do not ask for the region. */
final class TripRoutes {
    private TripRoutes() {}

    static void trips(Context call, ReadModel view) {
        String region = call.pathParam("region");
        NavigableMap<String, TripTable.Request> requests = view.trips().requests(region);
        if (requests.isEmpty() && view.graphs().find(region).isEmpty()) {
            throw HttpProblem.missing("region", "region", region);
        }
        ObjectNode page = Page.of(call)
                .select(
                        requests,
                        TripFilter.of(call, view),
                        held -> summary(held.read().orElseThrow(), view));
        Responses.json(call, page);
    }

    static void trip(Context call, ReadModel view) {
        Responses.json(call, json(requestOf(call, view), view));
    }

    static void itinerary(Context call, ReadModel view) throws InterruptedException {
        Responses.json(call, JsonOutput.of(newest(call, view)));
    }

    static void export(Context call, ReadModel view, ExportFormat format) throws InterruptedException {
        Responses.download(call, call.pathParam("id"), format, List.of(newest(call, view)));
    }

    static void revisions(Context call, ReadModel view) throws InterruptedException {
        List<RevisionRef> revisions = view.trips().revisions(call.pathParam("region"), call.pathParam("id"));
        if (revisions.isEmpty()) {
            requestOf(call, view);
        }
        StringJoiner items = new StringJoiner(",", "{\"items\":[", "]}");
        for (RevisionRef revision : revisions) {
            view.read(revision).map(JsonOutput::of).ifPresent(items::add);
        }
        Responses.json(call, items.toString());
    }

    private static Itinerary newest(Context call, ReadModel view) throws InterruptedException {
        Optional<RevisionRef> newest = view.trips().newest(call.pathParam("region"), call.pathParam("id"));
        Optional<Itinerary> read = newest.isPresent() ? view.read(newest.get()) : Optional.empty();
        return read.orElseThrow(() -> new HttpProblem(
                HttpStatus.NOT_FOUND,
                "id",
                "the trip " + Printable.quoted(requestOf(call, view).id()) + " has no itinerary yet"));
    }

    private static TripRequest requestOf(Context call, ReadModel view) {
        String id = call.pathParam("id");
        return view.trips()
                .request(call.pathParam("region"), id)
                .orElseThrow(() -> HttpProblem.missing("id", "trip", id));
    }

    private static ObjectNode summary(TripRequest trip, ReadModel view) {
        ObjectNode item = Responses.object();
        item.set("request", json(trip, view));
        view.trips()
                .newest(trip.region(), trip.id())
                .ifPresent(newest -> item.put("status", newest.status().name()).put("revision", newest.number()));
        return item;
    }

    private static ObjectNode json(TripRequest trip, ReadModel view) {
        return JsonOutput.fieldsOf(trip, view.graphs().zoneOf(trip.region()).orElse(ZoneOffset.UTC));
    }
}
