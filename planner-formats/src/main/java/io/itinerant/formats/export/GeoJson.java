package io.itinerant.formats.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Stop;
import io.itinerant.formats.text.Printable;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;

/** RFC 7946: a line for each leg and a point for each stop, in the order of travel. */
final class GeoJson {
    private GeoJson() {}

    static String of(List<Itinerary> itineraries) {
        ObjectNode collection = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (Itinerary itinerary : itineraries) {
            for (ExportedStop entry : ExportedStop.allOf(itinerary)) {
                Leg leg = entry.stop().leg();
                if (leg != null && !entry.way().isEmpty()) {
                    addLeg(features.addObject(), itinerary, entry, leg);
                }
                addStop(features.addObject(), itinerary, entry);
            }
        }
        return Printable.json(collection.toString()) + "\n";
    }

    private static void addLeg(ObjectNode feature, Itinerary itinerary, ExportedStop entry, Leg leg) {
        describe(feature, itinerary, entry, "LEG").put("seconds", leg.seconds()).put("meters", leg.meters());
        ArrayNode points =
                feature.putObject("geometry").put("type", "LineString").putArray("coordinates");
        entry.way().forEach(point -> points.addArray().add(point.lon()).add(point.lat()));
    }

    private static void addStop(ObjectNode feature, Itinerary itinerary, ExportedStop entry) {
        Stop stop = entry.stop();
        Function<Instant, String> local =
                instant -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(itinerary.timeZone()));
        describe(feature, itinerary, entry, stop.kind().name())
                .put("placeId", stop.placeId())
                .put("name", entry.name())
                .put("meal", stop.meal())
                .put("arriveAt", local.apply(stop.arriveAt()))
                .put("startAt", local.apply(stop.startAt()))
                .put("endAt", local.apply(stop.endAt()))
                .put("departAt", local.apply(stop.departAt()));
        Location point = stop.location();
        if (point == null) {
            feature.putNull("geometry");
        } else {
            feature.putObject("geometry")
                    .put("type", "Point")
                    .putArray("coordinates")
                    .add(point.lon())
                    .add(point.lat());
        }
    }

    private static ObjectNode describe(ObjectNode feature, Itinerary itinerary, ExportedStop entry, String kind) {
        return feature.put("type", "Feature")
                .putObject("properties")
                .put("region", itinerary.region())
                .put("tripId", itinerary.tripId())
                .put("revision", itinerary.revision())
                .put("day", entry.day())
                .put("kind", kind);
    }
}
