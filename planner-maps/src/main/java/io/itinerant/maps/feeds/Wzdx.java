package io.itinerant.maps.feeds;

import java.util.List;
import java.util.Set;

/** Reads a road event of the Work Zone Data Exchange. Each is for one direction, that of its points. */
final class Wzdx {
    private static final Set<String> NO_ONE_DIRECTION = Set.of("", "undefined", "unknown", "both");
    private static final Set<String> NOT_DRIVEN = Set.of("shoulder", "sidewalk", "bikelane", "parking", "median");

    private Wzdx() {}

    static Reading read(Node feature, FeedSettings settings) {
        Node event = feature.get("properties");
        if (!event.isPresent()) {
            throw new FeedException("properties: is missing");
        }
        Node core = event.get("core_details").or(event); // Before version 4 these were among the rest.
        String impact = event.get("vehicle_impact").word();
        if (core.get("event_type").word().equals("detour")) {
            return Reading.LeftOut.DETOUR;
        } else if (Set.of("cancelled", "completed")
                .contains(event.get("event_status").word())) {
            return Reading.LeftOut.OVER;
        } else if (impact.isEmpty() || impact.equals("unknown")) {
            if (!everyLaneIsClosed(event)) {
                return Reading.LeftOut.UNSTATED;
            }
        } else if (!impact.equals("alllanesclosed")) {
            return Reading.LeftOut.PARTIAL;
        }
        boolean bothWays = NO_ONE_DIRECTION.contains(core.get("direction").word());
        Node geometry = feature.get("geometry");
        // A MultiPoint is here the start and end of a stretch.
        List<Shape> shapes = geometry.get("type").word().equals("multipoint")
                ? List.of(Shape.line(Geometry.positions(geometry.get("coordinates")), bothWays))
                : Geometry.shapes(geometry, bothWays);
        Period period = Period.between(
                event.get("start_date").text(), event.get("end_date").text(), settings.zone());
        return Reading.Closed.of(shapes, List.of(period), core.get("road_names", "road_name"), core.get("description"));
    }

    private static boolean everyLaneIsClosed(Node event) {
        List<Node> driven = event.get("lanes").list().stream()
                .filter(lane -> NOT_DRIVEN.stream().noneMatch(lane.get("type").word()::endsWith))
                .toList();
        return !driven.isEmpty()
                && driven.stream().allMatch(lane -> lane.get("status").word().equals("closed"));
    }
}
