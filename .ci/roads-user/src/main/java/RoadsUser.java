import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.routing.OsmRoads;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/**
 * Plans on roads with nothing but planner-routing. The arguments are a map and a cache directory. The hours name
 * holidays, since their calendars and GraphHopper each bring Jackson.
 */
public final class RoadsUser {
    private RoadsUser() {}

    public static void main(String[] args) throws IOException {
        ZoneId zone = ZoneId.of("Europe/Malta");
        Region region = new Region("malta", zone, null, "MT", null, Region.DEFAULT_HOURS, Region.Travel.ROADS);
        Place fort = Place.builder("malta", "fort", Place.Kind.ATTRACTION)
                .location(35.905, 14.505)
                .openingHours("09:00-17:00; PH off")
                .build();
        Instant start = Instant.parse("2030-03-15T09:00:00+01:00");
        Position gate = Position.of(new Location(35.900, 14.500));
        TripRequest trip = TripRequest.builder("malta", "morning", gate, start, start.plus(Duration.ofHours(2)))
                .build();
        OsmRoads roads = OsmRoads.open(Map.of("malta", Path.of(args[0])), Path.of(args[1]));
        try (TripPlanner planner = roads.newPlanner(SearchSettings.defaults())) {
            Stop visit = planner.plan(RegionGraph.of(region, List.of(fort)), trip, start).stops().get(1);
            System.out.println(visit.placeId() + " by ways " + visit.leg().linkIds());
        }
    }
}
