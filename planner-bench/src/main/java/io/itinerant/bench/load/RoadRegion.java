package io.itinerant.bench.load;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Site;
import io.itinerant.formats.osm.OsmPlaces;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.routing.roads.RoadAtlas;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** The places of a map file, with trips across it and random closures of its roads. */
final class RoadRegion {
    static final String ID = "roads";
    static final Instant START = TripPopulation.NOW.plus(Duration.ofDays(1));

    private static final int DAYS = 7;

    /** A closure runs along this many points of a road, some 20 m apart. */
    private static final int POINTS = 6;

    private final Region region = Region.of(ID, ZoneOffset.UTC, Region.Travel.ROADS);
    private final List<Place> places;
    private final List<Place> hotels;
    private final List<String> roads;
    private final SplittableRandom random;
    private int count;

    RoadRegion(Path file, RoadAtlas atlas, long seed) throws IOException {
        random = new SplittableRandom(seed);
        places = OsmPlaces.read(file, region, null, (step, done, total) -> {}).places();
        List<Place> all = places.stream()
                .filter(place -> place.kind() == Place.Kind.HOTEL)
                .sorted(Comparator.comparingDouble(
                        place -> Objects.requireNonNull(place.location()).lat()
                                + place.location().lon()))
                .toList();
        if (all.isEmpty()) {
            throw new BadInputException(file + ": has no hotel to start from");
        }
        Router router = Objects.requireNonNull(atlas.router(region, Map.of(), TravelMode.CAR));
        IntUnaryOperator seconds = router.minSecondsFrom(router.pointOf(Site.of(all.get(all.size() / 2))));
        hotels = all.stream()
                .filter(hotel -> seconds.applyAsInt(router.pointOf(Site.of(hotel))) < Router.NO_ROUTE)
                .toList();
        List<String> fastestFirst = atlas.outline(ID, Integer.MAX_VALUE);
        // The slowest quarter are mostly paths.
        roads = fastestFirst.subList(0, fastestFirst.size() * 3 / 4).stream()
                .filter(road -> Polyline.decode(road).size() >= POINTS)
                .toList();
    }

    RegionGraph graph(List<Closure> closures) {
        return RegionGraph.of(
                region, Stream.<Event>concat(places.stream(), closures.stream()).toList());
    }

    /** From a hotel near the south-west corner to one near the north-east. */
    TripRequest week(int weeksLater) {
        int corner = Math.max(1, hotels.size() / 100);
        Instant start = START.plus(Duration.ofDays((long) DAYS * weeksLater));
        return trip(
                hotels.get(random.nextInt(corner)),
                hotels.get(hotels.size() - 1 - random.nextInt(corner)),
                start,
                DAYS);
    }

    TripRequest day() {
        return trip(hotels.get(hotels.size() / 2), hotels.get(hotels.size() / 2), START, 1);
    }

    private TripRequest trip(Place from, Place to, Instant start, int days) {
        return TripRequest.builder(
                        ID,
                        "trip" + count++,
                        Position.of(from.id()),
                        start,
                        start.plus(Duration.ofHours(24L * days - 15)))
                .destination(Position.of(to.id()))
                .build();
    }

    /** Lines along random roads, until they are lifted. */
    List<Closure> standing(int closures) {
        return Stream.generate(() -> along(Polyline.decode(roads.get(random.nextInt(roads.size())))))
                .limit(closures)
                .toList();
    }

    /** The same for 2 to 48 hours of the first week. */
    List<Closure> timed(int closures) {
        return standing(closures).stream()
                .map(closure -> {
                    Instant from = START.plus(Duration.ofHours(random.nextInt(3, 24 * DAYS)));
                    return closure.during(
                            from,
                            from.plus(Duration.ofHours(List.of(2, 4, 8, 24, 48).get(random.nextInt(5)))));
                })
                .toList();
    }

    /** A line along a random leg of the plan, from an hour before that leg to an hour after. */
    Closure across(Itinerary plan) {
        List<Stop> stops = plan.stops().stream()
                .filter(stop -> shapeOf(stop).size() >= 4 * POINTS)
                .toList();
        if (stops.isEmpty()) {
            throw new BadInputException("The map is too small for a trip with legs to close");
        }
        Stop stop = stops.get(random.nextInt(stops.size()));
        List<Location> shape = shapeOf(stop);
        Instant departure =
                stop.arriveAt().minusSeconds(Objects.requireNonNull(stop.leg()).seconds());
        return along(shape.subList(shape.size() / 4, 3 * shape.size() / 4))
                .during(departure.minusSeconds(3600), stop.arriveAt().plusSeconds(3600));
    }

    private Closure along(List<Location> road) {
        int first = random.nextInt(road.size() - POINTS + 1);
        return new Closure(
                ID,
                "closure" + count++,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                road.subList(first, first + POINTS),
                true,
                List.of());
    }

    private static List<Location> shapeOf(Stop stop) {
        Leg leg = stop.leg();
        return leg == null || leg.polyline() == null ? List.of() : Polyline.decode(leg.polyline());
    }
}
