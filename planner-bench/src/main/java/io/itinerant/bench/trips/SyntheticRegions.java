package io.itinerant.bench.trips;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded, invented regions: places on a jittered square grid, 70% attractions, 22% restaurants and 8% hotels. */
public final class SyntheticRegions {
    private static final String REGION = "synthetic";
    private static final Instant START = Instant.parse("2031-05-05T09:00:00Z");
    /** About 500 m. */
    private static final double SPACING_DEGREES = 0.0045;

    public static final List<String> CATEGORIES = List.of("museum", "park", "church", "beach", "market", "castle");
    private static final List<String> HOURS =
            List.of("09:00-18:00", "Tu-Su 10:00-17:00", "Mo-Sa 09:00-13:00,15:00-19:00", "24/7");

    private SyntheticRegions() {}

    /** A trip from the middle that may visit anything. With {@code LINKS}, each place is joined to its four neighbours. */
    public static TripCase of(Region.Travel travel, int places, int days, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int side = (int) Math.ceil(Math.sqrt(places));
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < places; i++) {
            int row = i / side;
            int column = i % side;
            events.add(place("p" + i, random)
                    .location(
                            (row + random.nextDouble()) * SPACING_DEGREES,
                            (column + random.nextDouble()) * SPACING_DEGREES)
                    .build());
            if (travel == Region.Travel.LINKS && column > 0) {
                events.add(Link.twoWay(REGION, "p" + i, "p" + (i - 1), random.nextInt(40, 120)));
            }
            if (travel == Region.Travel.LINKS && row > 0) {
                events.add(Link.twoWay(REGION, "p" + i, "p" + (i - side), random.nextInt(40, 120)));
            }
        }
        Position middle = Position.of("p" + Math.min(places - 1, side / 2 * side + side / 2));
        TripRequest trip = TripRequest.builder(
                        REGION,
                        "trip",
                        middle,
                        START,
                        START.plus(Duration.ofDays(days - 1).plusHours(13)))
                .interests(CATEGORIES.subList(0, 2))
                .build();
        return new TripCase(
                RegionGraph.of(Region.of(REGION, ZoneId.of("UTC"), travel), events),
                trip,
                START.minus(Duration.ofDays(1)));
    }

    /** A square grid of junctions and two-way roads. Each place lies at the end of a lane from a random junction. */
    public static RegionGraph roads(int places, int side, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            if (i % side > 0) {
                events.add(Link.twoWay(REGION, "j" + i, "j" + (i - 1), random.nextInt(25, 60)));
            }
            if (i >= side) {
                events.add(Link.twoWay(REGION, "j" + i, "j" + (i - side), random.nextInt(25, 60)));
            }
        }
        for (int i = 0; i < places; i++) {
            int row = random.nextInt(side);
            int column = random.nextInt(side);
            events.add(place("p" + i, random)
                    .location(row * SPACING_DEGREES, column * SPACING_DEGREES)
                    .build());
            events.add(Link.twoWay(REGION, "p" + i, "j" + (row * side + column), random.nextInt(10, 60)));
        }
        return RegionGraph.of(Region.of(REGION, ZoneId.of("UTC"), Region.Travel.LINKS), events);
    }

    /** One day with four must-visits, lunch and dinner, in a town of 100 places. */
    static TripCase fourSights(long seed) {
        TripCase town = of(Region.Travel.STRAIGHT_LINE, 100, 1, seed);
        List<String> sights = town.graph().places().values().stream()
                .filter(place -> place.kind() == Place.Kind.ATTRACTION
                        && place.visitMinutes() <= 60
                        && HOURS.get(0).equals(place.openingHours()))
                .map(Place::id)
                .limit(4)
                .toList();
        return new TripCase(
                town.graph(),
                town.trip().toBuilder().mustVisit(sights).suggest(false).build(),
                town.now());
    }

    private static Place.Builder place(String id, SplittableRandom random) {
        int share = random.nextInt(100);
        Place.Builder place;
        if (share < 70) {
            place = Place.builder(REGION, id, Place.Kind.ATTRACTION)
                    .categories(List.of(CATEGORIES.get(random.nextInt(CATEGORIES.size()))))
                    .visitMinutes(30 * random.nextInt(1, 5))
                    .openingHours(HOURS.get(random.nextInt(HOURS.size())));
        } else if (share < 92) {
            place = Place.builder(REGION, id, Place.Kind.RESTAURANT).openingHours("11:00-15:00,18:00-23:00");
        } else {
            place = Place.builder(REGION, id, Place.Kind.HOTEL);
        }
        return place.popularity(10 * random.nextDouble() * random.nextDouble());
    }
}
