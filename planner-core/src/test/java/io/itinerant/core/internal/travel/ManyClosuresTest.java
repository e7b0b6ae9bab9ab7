package io.itinerant.core.internal.travel;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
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

    private static TripRequest.Builder day() {
        return TripRequest.builder("r", "t", Position.of("home"), START, START.plus(Duration.ofHours(9)))
                .meals(List.of())
                .suggest(true);
    }

    private Outcome plan(String... mustVisit) {
        return replan(TripState.unplanned(day().mustVisit(List.of(mustVisit)).build(), null), START);
    }

    private Outcome replan(TripState trip, Instant now) {
        try (TripPlanner planner =
                new TripPlanner(SearchSettings.defaults().withThreads(1).withGenerations(2))) {
            return planner.replan(
                    RegionGraph.of(Region.of("r", ZoneOffset.UTC, Region.Travel.LINKS), events), trip, now);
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

    /** The way round passes the port on its way to the eastern town, so the port is delayed by less. */
    @Test
    void theDelayOfOtherPairsCostsNeitherTheDestinationNorABooking() {
        events.addAll(List.of(
                BRIDGE,
                Link.twoWay("r", "east", "port", 1000),
                Link.twoWay("r", "west", "port", 4000),
                Place.builder("r", "port", Place.Kind.ATTRACTION).popularity(0).build()));
        TripRequest tight = TripRequest.builder("r", "t", Position.of("home"), START, START.plusSeconds(5400))
                .destination(Position.of("port"))
                .meals(List.of())
                .build();
        TripRequest booked = day().mustVisit(List.of("east1"))
                .bookings(List.of(new Booking("port", START.plusSeconds(4100), 1)))
                .build();
        for (TripRequest trip : List.of(tight, booked)) {
            assertThat(replan(TripState.unplanned(trip, null), START).revision().status())
                    .isEqualTo(Itinerary.Status.COMPLETE);
        }
    }

    @Test
    void aLateTravellerStillWantsTheBridgeBack() {
        events.add(BRIDGE);
        Itinerary plan = plan().revision();
        Stop first = plan.stops().get(1);
        Instant late = first.endAt().plusSeconds(1200);
        Progress report = new Progress("r", "t", late, Position.of(first.placeId()), null, List.of());
        assertThat(replan(
                                new TripState(
                                        day().build(), plan, report, List.of(new Cause(Cause.Type.PROGRESS, "t", ""))),
                                late)
                        .hindrances())
                .contains("bridge");
    }

    @Test
    void aShortWayRoundASlowDirectLinkIsTakenWhileItIsOpen() {
        events.addAll(List.of(
                Link.oneWay("r", "home", "east1", 3600),
                Closure.ofLinks("r", "first", "home>east1").during(null, START.plusSeconds(7200)),
                Closure.ofLinks("r", "second", "home>east1").during(START.plusSeconds(7200), null)));
        TripRequest booked = day().bookings(List.of(new Booking("east1", START.plusSeconds(1200), 1)))
                .build();
        assertThat(replan(TripState.unplanned(booked, null), START).revision().warnings())
                .isEmpty();
        events.addAll(
                List.of(Closure.ofLinks("r", "first", "home>east1"), BRIDGE.during(START.plusSeconds(1800), null)));
        assertThat(replan(
                                TripState.unplanned(
                                        day().destination(Position.of("east1")).build(), null),
                                START)
                        .revision()
                        .status())
                .isEqualTo(Itinerary.Status.COMPLETE);
    }

    @Test
    void aClosureForAWhileIsPlannedRound() {
        events.add(BRIDGE.during(START, START.plus(Duration.ofHours(4))));
        assertThat(towns(plan())).containsExactly("west", "west", "east", "east", "east", "east");
    }
}
