package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Cause;
import io.itinerant.web.view.GraphTable;
import io.itinerant.web.view.ImpactTable;
import io.itinerant.web.view.Loss;
import io.itinerant.web.view.ReadModel;
import io.javalin.http.Context;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;

/** Reads which trips each closure changed, and what they lost. */
final class ImpactRoutes {
    private ImpactRoutes() {}

    static void closures(Context call, ReadModel view) {
        GraphTable.Graph graph = RegionRoutes.graphOf(call, view);
        NavigableMap<String, ImpactTable.ClosureLosses> impacts =
                view.impacts().of(graph.region().id());
        answer(call, view, Page.of(call).select(impacts, impact -> true, impact -> summary(impact, graph)));
    }

    static void trips(Context call, ReadModel view) {
        GraphTable.Graph graph = RegionRoutes.graphOf(call, view);
        String id = call.pathParam("id");
        ImpactTable.ClosureLosses impact =
                view.impacts().of(graph.region().id()).get(id);
        // A lifted closure that changed nothing cannot be told from one that never was.
        NavigableMap<String, ImpactTable.TripLosses> trips =
                impact == null ? Collections.emptyNavigableMap() : impact.trips();
        answer(call, view, Page.of(call).select(trips, trip -> true, trip -> json(trip, id)));
    }

    private static void answer(Context call, ReadModel view, ObjectNode page) {
        view.impacts().forgottenUntil().ifPresent(until -> page.put("forgottenUntil", until.toString()));
        Responses.json(call, page);
    }

    private static ObjectNode summary(ImpactTable.ClosureLosses impact, GraphTable.Graph graph) {
        String id = impact.closureId();
        ObjectNode item = Responses.object()
                .put("closureId", id)
                .put("standing", graph.closures().containsKey(id))
                .put("trips", impact.trips().size());
        impact.trips().values().stream()
                .flatMap(trip -> trip.losses().stream())
                .max(Comparator.comparing(Loss::plannedAt))
                .ifPresent(newest -> item.put("plannedAt", time(newest)).put("detail", detail(newest, id)));
        return item;
    }

    private static ObjectNode json(ImpactTable.TripLosses trip, String closureId) {
        ObjectNode item = Responses.object().put("tripId", trip.tripId());
        ArrayNode revisions = item.putArray("revisions");
        trip.losses().forEach(loss -> revisions.add(json(loss, closureId)));
        return item;
    }

    private static ObjectNode json(Loss loss, String closureId) {
        ObjectNode item = Responses.object()
                .put("revision", loss.revision())
                .put("plannedAt", time(loss))
                .put("status", loss.status().name())
                .put("detail", detail(loss, closureId))
                .put("compared", loss.compared());
        if (loss.addedTravelSeconds() != null) {
            item.put("addedTravelSeconds", loss.addedTravelSeconds());
        }
        ArrayNode others = item.putArray("otherCauses");
        loss.causes().stream()
                .filter(cause -> !names(cause, closureId))
                .forEach(cause -> others.addObject()
                        .put("type", cause.type().name())
                        .put("id", cause.id())
                        .put("detail", cause.detail()));
        ArrayNode dropped = item.putArray("dropped");
        loss.dropped()
                .forEach(stop ->
                        dropped.addObject().put("placeId", stop.placeId()).put("detail", stop.detail()));
        ArrayNode skipped = item.putArray("skipped");
        loss.skipped()
                .forEach(place -> skipped.addObject()
                        .put("placeId", place.placeId())
                        .put("reason", place.reason().name())
                        .put("detail", place.detail()));
        ArrayNode warnings = item.putArray("warnings");
        loss.warnings()
                .forEach(warning ->
                        warnings.addObject().put("code", warning.code().name()).put("detail", warning.detail()));
        return item;
    }

    private static String time(Loss loss) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(loss.plannedAt());
    }

    private static String detail(Loss loss, String closureId) {
        return loss.causes().stream()
                .filter(cause -> names(cause, closureId))
                .findFirst()
                .orElseThrow()
                .detail();
    }

    private static boolean names(Cause cause, String closureId) {
        return cause.type() == Cause.Type.CLOSURE && cause.id().equals(closureId);
    }
}
