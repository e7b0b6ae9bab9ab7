package io.itinerant.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripRequest;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsTest {
    @ParameterizedTest
    @CsvSource({
        "alpha, -0.1, 1, 0, 0, 1",
        "alpha, 10.1, 1, 0, 0, 1",
        "alpha, NaN, 1, 0, 0, 1",
        "beta, 1, -1, 0, 0, 1",
        "beta, 1, Infinity, 0, 0, 1",
        "q0, 1, 1, -0.1, 0, 1",
        "q0, 1, 1, 1.1, 0, 1",
        "evaporation, 1, 1, 0, -0.1, 1",
        "evaporation, 1, 1, 0, 1.1, 1",
        "ants, 1, 1, 0, 0, -1",
        "ants, 1, 1, 0, 0, 1001"
    })
    void aParameterOutOfRangeIsNamed(String field, double alpha, double beta, double q0, double evaporation, int ants) {
        assertRefused(field, () -> new ColonyParameters(alpha, beta, q0, evaporation, ants));
    }

    @Test
    void effortAndThreadsHaveBounds() {
        SearchSettings settings = SearchSettings.defaults();
        assertRefused("millis", () -> settings.withMillis(0));
        assertRefused("generations", () -> settings.withGenerations(0));
        assertRefused("threads", () -> settings.withThreads(0));
        assertRefused("threads", () -> settings.withThreads(1025));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void theEndsOfTheRangesStillPlan(Preset preset) {
        Instant start = Instant.parse("2031-05-05T09:00:00Z");
        List<Place> places = IntStream.range(0, 4)
                .mapToObj(i -> Place.builder("r", "p" + i, Place.Kind.ATTRACTION)
                        .location(0, i * 0.01)
                        .build())
                .toList();
        RegionGraph graph = RegionGraph.of(Region.of("r", ZoneOffset.UTC, Region.Travel.STRAIGHT_LINE), places);
        TripRequest trip = TripRequest.builder(
                        "r", "t", Position.of(new Location(0.01, 0)), start, start.plusSeconds(8 * 3600))
                .mustVisit(places.stream().map(Place::id).toList())
                .meals(List.of())
                .build();
        for (ColonyParameters colony : List.of(
                new ColonyParameters(0, 0, 0, 0, 0),
                new ColonyParameters(10, 10, 0, 1, 1),
                new ColonyParameters(10, 10, 1, 1, 1000))) {
            try (TripPlanner planner = new TripPlanner(new SearchSettings(preset, 1, null, 2, 1, colony))) {
                assertThat(planner.plan(graph, trip, start).status()).isEqualTo(Itinerary.Status.COMPLETE);
            }
        }
    }

    private static void assertRefused(String field, Runnable attempt) {
        assertThatThrownBy(attempt::run)
                .isInstanceOfSatisfying(
                        InvalidFieldException.class,
                        fault -> assertThat(fault.field()).isEqualTo(field));
    }
}
