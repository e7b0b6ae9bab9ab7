package io.itinerant.formats.feeds;

import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a road event of the Work Zone Data Exchange. Each is for one direction. */
final class Wzdx {
    private static final Set<String> NO_ONE_DIRECTION = Set.of("", "undefined", "unknown", "both");
    private static final Set<String> NOT_DRIVEN = Set.of("shoulder", "sidewalk", "bikelane", "parking", "median");

    private Wzdx() {}

    /** Whether a feature has properties, but none that a road event of any version has. */
    static boolean isOtherGeoJson(DocumentNode feature) {
        DocumentNode event = feature.get("properties");
        return event.isPresent()
                && Stream.of("core_details", "vehicle_impact", "road_event_id", "event_type", "lanes")
                        .noneMatch(event::declares);
    }

    static FeedEntry read(DocumentNode feature, FeedSettings settings) {
        DocumentNode event = feature.get("properties");
        if (!event.isPresent()) {
            throw new DocumentException("properties: is missing");
        }
        DocumentNode core = event.get("core_details").or(event); // Before version 4 these were among the rest.
        String impact = event.get("vehicle_impact").word();
        if (core.get("event_type").word().equals("detour")) {
            return FeedEntry.LeftOut.DETOUR;
        } else if (Set.of("cancelled", "completed")
                .contains(event.get("event_status").word())) {
            return FeedEntry.LeftOut.OVER;
        } else if (impact.isEmpty() || impact.equals("unknown")) {
            if (!everyLaneIsClosed(event) && !allLanesAreClosedAsOne(event)) {
                return FeedEntry.LeftOut.UNSTATED;
            }
        } else if (!impact.equals("alllanesclosed")) {
            return FeedEntry.LeftOut.PARTIAL;
        }
        ClosurePeriod period = ClosurePeriod.between(
                event.get("start_date").text(), event.get("end_date").text(), settings.zone());
        List<ClosureShape> shapes = shapes(feature.get("geometry"), core.get("direction"));
        return FeedEntry.Closed.of(
                shapes, List.of(period), core.get("road_names", "road_name"), core.get("description"));
    }

    /** Only version 4.2 says that points are in the order of travel, and some of the format's own examples are not. */
    private static List<ClosureShape> shapes(DocumentNode geometry, DocumentNode direction) {
        boolean bothWays = NO_ONE_DIRECTION.contains(direction.word());
        // A MultiPoint is here the start and end of a stretch.
        List<ClosureShape> shapes = geometry.get("type").word().equals("multipoint")
                ? List.of(ClosureShape.line(Coordinates.positions(geometry.get("coordinates")), bothWays))
                : Coordinates.shapes(geometry, bothWays);
        OptionalInt bearing = Compass.degrees(direction);
        return shapes.stream()
                .map(shape -> bearing.isEmpty() ? shape : shape.widenedIfAgainst(bearing.getAsInt()))
                .toList();
    }

    /** Version 2 has other names, and may list only some lanes, or all of them as one. */
    private static boolean allLanesAreClosedAsOne(DocumentNode event) {
        return event.get("lanes").list().stream()
                .anyMatch(lane -> lane.get("lane_type").word().equals("all")
                        && lane.get("lane_status").word().equals("closed"));
    }

    private static boolean everyLaneIsClosed(DocumentNode event) {
        List<DocumentNode> driven = event.get("lanes").list().stream()
                .filter(lane -> NOT_DRIVEN.stream().noneMatch(lane.get("type").word()::endsWith))
                .toList();
        return !driven.isEmpty()
                && driven.stream().allMatch(lane -> lane.get("status").word().equals("closed"));
    }
}
