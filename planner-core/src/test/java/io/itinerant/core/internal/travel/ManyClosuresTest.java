package io.itinerant.core.internal.travel;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchSettings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two towns of 40 sights each, too many to route every pair. A bridge joins them, and so may a long way round. */
class ManyClosuresTest {
    private static final Instant START = Instant.parse("2031-05-05T09:00:00Z");
    private static final Closure BRIDGE = Closure.ofLinks("r", "bridge", "west>east");

    private final List<Event> events = new ArrayList<>(List.of(
            Place.builder("r", "home", Place.Kind.WAYPOINT).build(),
            Link.twoWay("r", "home", "west", 60),
            Link.twoWay("r", "west", "east", 300)));

    ManyClosuresTest() {
        for (int i = 0; i < 80; i++) {
            String town = i % 2 == 0 ? "west" : "east";
            events.add(Place.builder("r", town + i, Place.Kind.ATTRACTION)
                    .popularity(i % 2 == 0 ? 5 : 9)
                    .build());
            events.add(Link.twoWay("r", town, town + i, 60 + i));
        }
    }

    private Outcome plan(String... mustVisit) {
        TripRequest trip = TripRequest.builder("r", "t", Position.of("home"), START, START.plus(Duration.ofHours(9)))
                .meals(List.of())
                .mustVisit(List.of(mustVisit))
                .suggest(true)
                .build();
        try (TripPlanner planner =
                new TripPlanner(SearchSettings.defaults().withThreads(1).withGenerations(2))) {
            return planner.replan(
                    RegionGraph.of(Region.of("r", ZoneOffset.UTC, Region.Travel.LINKS), events),
                    TripState.unplanned(trip, null),
                    START);
        }
    }

    private static List<String> towns(Outcome outcome) {
        return outcome.revision().stops().stream()
                .filter(Stop::isVisit)
                .map(stop -> stop.placeId().substring(0, 4))
                .toList();
    }

    @Test
    void aTownThatIsCutOffIsGivenUpAsAWhole() {
        events.add(BRIDGE);
        events.add(Closure.ofLinks("r", "elsewhere", "west>west78"));
        Outcome outcome = plan("east1");
        assertThat(towns(outcome)).hasSize(6).containsOnly("west");
        assertThat(outcome.revision().skipped())
                .extracting(Skipped::reason)
                .containsExactly(Skipped.Reason.UNREACHABLE);
        assertThat(outcome.hindrances()).contains("bridge");
    }

    @Test
    void aLongDetourIsKnownForEveryPairThatSharesIt() {
        events.addAll(List.of(BRIDGE, Link.twoWay("r", "west", "pass", 4000), Link.twoWay("r", "pass", "east", 4000)));
        assertThat(towns(plan())).hasSize(6).containsOnly("west");
        assertThat(towns(plan("east1")))
                .as("once there, the better sights are on the way")
                .hasSizeGreaterThan(3)
                .containsOnly("east");
    }

    @Test
    void aClosureForAWhileIsPlannedRound() {
        events.add(BRIDGE.during(START, START.plus(Duration.ofHours(4))));
        assertThat(towns(plan())).containsExactly("west", "west", "east", "east", "east", "east");
    }
}
