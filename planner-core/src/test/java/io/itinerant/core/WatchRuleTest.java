package io.itinerant.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Meal;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.search.WatchRule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Four days with one sight and lunch each. A is the restaurant next door, E is far, and D opens only on the last day. */
class WatchRuleTest {
    private static final Instant MONDAY = Instant.parse("2031-05-05T09:00:00Z");

    @ParameterizedTest
    @EnumSource(Preset.class)
    void theThirdLunchGoesElsewhereAndTheFourthReturns(Preset preset) {
        assertThat(lunches(new TripPlanner(settings(preset), List.of()), "old-town"))
                .isEqualTo("AAAA");
        assertThat(lunches(new TripPlanner(settings(preset), List.of(new ComeBackLater())), "old-town"))
                .isIn("AAEA", "AEAA", "EAAA");
    }

    @Test
    void aRuleHoldsOnlyForTheTripsThatItAppliesTo() {
        assertThat(lunches(new TripPlanner(settings(Preset.TUNED), List.of(new ComeBackLater())), "new-town"))
                .isEqualTo("AAAA");
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void aRuleOutranksAMustVisit(Preset preset) {
        WatchRule neverC = (before, next) -> !next.id().equals("C");

        Itinerary plan = plan(new TripPlanner(settings(preset), List.of(neverC)), "old-town");

        assertThat(plan.status()).isEqualTo(Itinerary.Status.PARTIAL);
        assertThat(plan.skipped()).map(Skipped::placeId).containsExactly("C");
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void serviceLoaderFindsARuleOnTheClassPath(Preset preset, @TempDir Path jar) throws IOException {
        Path services = Files.createDirectories(jar.resolve("META-INF/services"));
        Files.writeString(services.resolve(WatchRule.class.getName()), ComeBackLater.class.getName());
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withRule = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(withRule);
            assertThat(lunches(new TripPlanner(settings(preset)), "old-town")).isIn("AAEA", "AEAA", "EAAA");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        assertThat(lunches(new TripPlanner(settings(preset)), "old-town")).isEqualTo("AAAA");
    }

    private static SearchSettings settings(Preset preset) {
        return SearchSettings.defaults().withPreset(preset).withThreads(1);
    }

    private static String lunches(TripPlanner planner, String region) {
        Itinerary plan = plan(planner, region);
        assertThat(plan.status()).isEqualTo(Itinerary.Status.COMPLETE);
        return plan.stops().stream()
                .filter(stop -> stop.kind() == Stop.Kind.RESTAURANT)
                .map(Stop::placeId)
                .collect(Collectors.joining());
    }

    private static Itinerary plan(TripPlanner planner, String region) {
        List<Event> events = new ArrayList<>(List.of(
                Place.builder(region, "inn", Place.Kind.HOTEL).build(),
                Place.builder(region, "A", Place.Kind.RESTAURANT).build(),
                Place.builder(region, "E", Place.Kind.RESTAURANT).build(),
                Link.twoWay(region, "inn", "A", 60),
                Link.twoWay(region, "inn", "E", 1800)));
        for (Map.Entry<String, String> sight :
                Map.of("B", "Mo", "C", "Tu", "D", "Th").entrySet()) {
            events.add(Place.builder(region, sight.getKey(), Place.Kind.ATTRACTION)
                    .openingHours(sight.getValue() + " 09:00-11:00")
                    .build());
            events.add(Link.twoWay(region, "inn", sight.getKey(), 300));
        }
        TripRequest trip = TripRequest.builder(
                        region,
                        "t",
                        Position.of("inn"),
                        MONDAY,
                        MONDAY.plus(Duration.ofDays(3).plusHours(8)))
                .mustVisit(List.of("B", "C", "D"))
                .meals(Meal.DEFAULTS.subList(0, 1))
                .build();
        try (planner) {
            return planner.plan(
                    RegionGraph.of(Region.of(region, ZoneOffset.UTC, Region.Travel.LINKS), events), trip, MONDAY);
        }
    }
}
