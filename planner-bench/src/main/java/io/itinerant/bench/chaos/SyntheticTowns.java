package io.itinerant.bench.chaos;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.kafka.InternalNames;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Small made-up regions, one for each planner task. Every two places of a region have a link. */
final class SyntheticTowns {
    static final String STATION = "station";
    static final List<String> SIGHTS = List.of("fort", "park", "museum", "harbour", "market", "tower");

    private static final int TASKS = 4;

    private SyntheticTowns() {}

    static List<String> regions() {
        Map<Integer, String> byTask = new TreeMap<>();
        for (int i = 0; byTask.size() < TASKS; i++) {
            byTask.putIfAbsent(InternalNames.partitionOf("town" + i, TASKS), "town" + i);
        }
        return List.copyOf(byTask.values());
    }

    static List<Event> graph(String region, Random random) {
        List<Event> events = new ArrayList<>();
        events.add(Region.of(region, ZoneOffset.UTC, Region.Travel.LINKS));
        events.add(Place.builder(region, STATION, Place.Kind.WAYPOINT).build());
        for (int i = 0; i < SIGHTS.size(); i++) {
            String sight = SIGHTS.get(i);
            events.add(Place.builder(region, sight, Place.Kind.ATTRACTION)
                    .visitMinutes(30 + 5 * i)
                    .openingHours((10 + i % 3) + ":00-17:00")
                    .build());
            events.add(Link.twoWay(region, STATION, sight, 600 + random.nextInt(300)));
            for (String other : SIGHTS.subList(0, i)) {
                events.add(Link.twoWay(region, other, sight, 300 + random.nextInt(600)));
            }
        }
        return events;
    }

    /** Three sights, which always fit the day. */
    static TripRequest trip(String region, String id, String requestId, Instant midnight, Random random) {
        List<String> sights = new ArrayList<>(SIGHTS);
        Collections.shuffle(sights, random);
        Instant start = midnight.plus(Duration.ofHours(9));
        return TripRequest.builder(region, id, Position.of(STATION), start, start.plus(Duration.ofHours(9)))
                .requestId(requestId)
                .mustVisit(sights.subList(0, 3))
                .meals(List.of())
                .build();
    }

    /** Closes a sight, or a link between two, for a whole day. The station's links stay open, so none is cut off. */
    static Closure closure(String region, String id, Instant midnight, Random random) {
        int second = 1 + random.nextInt(SIGHTS.size() - 1);
        String first = SIGHTS.get(random.nextInt(second));
        Closure closure = random.nextBoolean()
                ? Closure.ofPlaces(region, id, first)
                : Closure.ofLinks(region, id, Link.defaultId(first, SIGHTS.get(second)));
        return closure.during(midnight, midnight.plus(Duration.ofDays(1)));
    }
}
