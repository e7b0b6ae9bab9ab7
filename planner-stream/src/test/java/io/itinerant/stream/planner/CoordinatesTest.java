package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.TripRequest;
import org.junit.jupiter.api.Test;

class CoordinatesTest extends SimulatedTown {
    @Test
    void aPlanThatStartsAtNoPlaceIsKeptAndReplanned() {
        Position kerb = Position.of(new Location(35.9, 14.5));
        TripRequest trip = request("t").origin(kerb).suggest(true).build();
        planner.deliver(fromCoordinates(onlyJob(trip)));

        assertThat(onlyJob(Closure.ofPlaces(REGION, "c", "fort")).trip().previous())
                .isNotNull();
    }
}
