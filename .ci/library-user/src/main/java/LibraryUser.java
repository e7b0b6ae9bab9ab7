import io.itinerant.core.TripPlanner;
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

/** Plans with nothing but planner-core. The hours name holidays, so that the calendars' jars are needed too. */
public final class LibraryUser {
    private LibraryUser() {}

    public static void main(String[] args) {
        ZoneId zone = ZoneId.of("Europe/Malta");
        Region region = new Region("malta", zone, null, "MT", null, Region.DEFAULT_HOURS, Region.Travel.STRAIGHT_LINE);
        Place fort = Place.builder("malta", "fort", Place.Kind.ATTRACTION)
                .location(35.9019, 14.5187)
                .openingHours("09:00-17:00; PH off")
                .build();
        Instant start = Instant.parse("2030-03-15T09:00:00+01:00");
        Position gate = Position.of(new Location(35.8961, 14.5092));
        TripRequest trip = TripRequest.builder("malta", "morning", gate, start, start.plus(Duration.ofHours(2)))
                .build();
        try (TripPlanner planner = new TripPlanner()) {
            planner.plan(RegionGraph.of(region, List.of(fort)), trip, start)
                    .stops()
                    .forEach(stop -> System.out.println(stop.kind() + " " + stop.placeId()));
        }
    }
}
