package io.itinerant.cli;

import static io.itinerant.cli.TravellerScenario.stops;
import static io.itinerant.cli.TravellerScenario.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Progress reports from real travel, through {@code replay}. */
class LateTravellersEndToEndTest {
    @Test
    void aTravellerStillAtDinnerDrivesToTheBookedInn() throws IOException {
        assertThat(stops(newest("late-for-the-hotel"), "HOTEL")).singleElement().satisfies(night -> {
            assertThat(text(night, "arriveAt")).isBetween("2031-07-08T21:01", "2031-07-08T23:00");
            assertThat(text(night, "departAt")).isGreaterThan("2031-07-09T07");
        });
    }

    @Test
    void aLateLunchHasNotHappenedAndMoves() throws IOException {
        assertThat(stops(newest("late-for-lunch"), "RESTAURANT"))
                .singleElement()
                .satisfies(lunch -> assertThat(text(lunch, "startAt")).isGreaterThan("2031-07-08T11:20"));
    }

    @Test
    void aPositionInsideTheZooChangesNothing() throws IOException {
        assertThat(TravellerScenario.itineraries("replay", "inside-the-zoo")).hasSize(1);
    }

    private static JsonNode newest(String scenario) throws IOException {
        List<JsonNode> revisions = TravellerScenario.itineraries("replay", scenario);
        return revisions.get(revisions.size() - 1);
    }
}
