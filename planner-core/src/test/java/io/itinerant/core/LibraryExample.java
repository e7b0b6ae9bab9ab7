package io.itinerant.core;

import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/** The example of docs/library.md. */
final class LibraryExample {
    private LibraryExample() {}

    static void run() {
        // spotless:off
        var places = List.of(
                Place.builder("tainan", "fort", Place.Kind.ATTRACTION).location(23.0015, 120.1606).build(),
                Place.builder("tainan", "cafe", Place.Kind.RESTAURANT).location(22.9975, 120.2025).build());
        var graph = RegionGraph.of(Region.of("tainan", ZoneId.of("Asia/Taipei"), Region.Travel.STRAIGHT_LINE), places);
        var start = Instant.parse("2030-03-15T09:00:00+08:00");
        var station = Position.of(new Location(22.9971, 120.2127));
        var trip = TripRequest.builder("tainan", "day", station, start, start.plus(Duration.ofHours(6))).build();
        try (var planner = new TripPlanner()) {
            planner.plan(graph, trip, start).stops().forEach(stop -> System.out.println(stop.kind() + " " + stop.startAt()));
        }
        // spotless:on
    }
}
