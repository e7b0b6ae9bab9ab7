package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.model.Warning;
import io.itinerant.core.model.Weights;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.worker.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random events against the real topology and solver, with results delayed, repeated and lost, and restarts. */
class SimulationTest {
    private static final String REGION = "sim";
    private static final Instant START = Instant.parse("2031-05-05T09:00:00Z");
    private static final List<String> NODES = List.of("home", "x", "y", "r0", "r1", "a0", "a1", "a2", "a3");

    private final TripPlanner core =
            new TripPlanner(SearchSettings.defaults().withThreads(1).withGenerations(5));
    private final RegionGraph.Builder accepted = RegionGraph.builder(REGION);
    private final Map<String, TripRequest> live = new HashMap<>();
    private final Map<String, Itinerary> newest = new HashMap<>();
    private final List<Inbound> onTheirWay = new ArrayList<>();
    private Random random;
    private Harness planner;
    private int checked;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("simulation.runs", 6));
    }

    @AfterEach
    void close() {
        planner.close();
        core.close();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTripEndsUpWithAValidPlanThatLacksNothingWithinReach(int seed, @TempDir Path directory) {
        random = new Random(seed);
        planner = new Harness(directory, START.minusSeconds(3600), Pacing.DEFAULT);
        List<Event> town = new ArrayList<>(
                List.of(Region.of(REGION, ZoneOffset.UTC, Region.Travel.LINKS), trip("t0"), trip("t1")));
        town.add(Place.builder(REGION, "home", Place.Kind.WAYPOINT).build());
        NODES.subList(3, NODES.size()).forEach(id -> town.add(place(id)));
        NODES.stream().filter(id -> !id.equals("x")).forEach(id -> town.add(link("x", id)));
        Collections.shuffle(town, random);
        town.forEach(this::send);
        for (int round = 0; round < 4; round++) {
            for (int step = 0; step < 25; step++) {
                step();
            }
            while (!planner.activity.isIdle()) {
                solve(planner.jobsAfter(Duration.ofSeconds(2)));
                while (!onTheirWay.isEmpty()) {
                    deliver(onTheirWay.remove(0));
                }
            }
            live.values().forEach(this::checkAtRest);
        }
    }

    private void step() {
        int choice = random.nextInt(20);
        if (choice < 8) {
            send(event());
        } else if (choice < 14) {
            solve(planner.jobsAfter(Duration.ofMillis(random.nextInt(600))));
        } else if (choice == 19) {
            planner.restart();
        } else if (!onTheirWay.isEmpty()) {
            int which = random.nextInt(onTheirWay.size());
            Inbound result = choice == 14 ? onTheirWay.get(which) : onTheirWay.remove(which);
            if (choice != 15) {
                deliver(result);
            }
        }
    }

    private void solve(List<Job> jobs) {
        Solver solver = core::replan;
        for (Job job : jobs) {
            Inbound.Report report = solver.attempt(job, planner.graphFor(job));
            assertThat(report).isInstanceOf(Inbound.Solved.class);
            onTheirWay.add(report);
        }
    }

    private void send(Event event) {
        if (event.type() == Event.Type.TRIP) {
            live.compute(event.id(), (id, old) -> event instanceof TripRequest trip ? trip : null);
        } else {
            accepted.apply(event);
        }
        planner.send(event);
        checkPublished();
    }

    private void deliver(Inbound result) {
        planner.deliver(result);
        checkPublished();
    }

    private void checkPublished() {
        List<Itinerary> published = planner.published();
        while (checked < published.size()) {
            Itinerary plan = published.get(checked++);
            Itinerary last = newest.put(plan.tripId(), plan);
            assertThat(plan.revision()).isEqualTo(last == null ? 1 : last.revision() + 1);
            assertThat(plan.causes()).isNotEmpty();
            accepted.build().closures().values().forEach(closure -> assertKeeps(plan, closure));
        }
    }

    private static void assertKeeps(Itinerary plan, Closure closure) {
        for (Stop stop : plan.stops()) {
            if (stop.isVisit() && closure.overlaps(stop.startAt(), stop.endAt())) {
                assertThat(closure.placeIds()).as("closed during %s", stop).doesNotContain(stop.placeId());
            }
            if (stop.leg() != null
                    && closure.overlaps(stop.arriveAt().minusSeconds(stop.leg().seconds()), stop.arriveAt())) {
                assertThat(closure.linkIds())
                        .as("closed on the way to %s", stop)
                        .noneMatch(stop.leg().linkIds()::contains);
            }
        }
    }

    /** The core, asked for no reason, must find nothing broken and no must-visit or meal to regain. */
    private void checkAtRest(TripRequest trip) {
        Itinerary plan = newest.get(trip.id());
        assertThat(plan.requestId()).isEqualTo(trip.requestId());
        assertThat(plan.warnings()).extracting(Warning::code).doesNotContain(Warning.Code.PLANNING_FAILED);
        List<Cause> causes = List.of(new Cause(Cause.Type.REOPENING, "any", "Look again."));
        assertThat(core.replan(accepted.build(), new TripState(trip, plan, null, causes), planner.tripNow)
                        .revision())
                .as("a revision of %s", plan)
                .isNull();
    }

    private Event event() {
        String place = NODES.get(3 + random.nextInt(NODES.size() - 3));
        Link link = link(random.nextBoolean() ? "x" : any(NODES), any(NODES));
        String closure = "c" + random.nextInt(3);
        Instant from = START.plusSeconds(1800L * random.nextInt(8));
        Instant until = random.nextBoolean() ? null : from.plusSeconds(1800L * (1 + random.nextInt(8)));
        String trip = "t" + random.nextInt(3);
        return switch (random.nextInt(12)) {
            case 0, 1 -> place(place);
            case 2, 3 -> link;
            case 4, 5 -> Closure.ofPlaces(REGION, closure, place).during(from, until);
            case 6 -> Closure.ofLinks(REGION, closure, link.id()).during(from, until);
            case 7, 8 -> new Removal(Event.Type.CLOSURE, REGION, closure);
            case 9 -> trip(trip);
            default ->
                any(List.of(
                        new Removal(Event.Type.PLACE, REGION, place),
                        new Removal(Event.Type.LINK, REGION, link.id()),
                        new Removal(Event.Type.TRIP, REGION, trip)));
        };
    }

    private Place place(String id) {
        return Place.builder(REGION, id, id.startsWith("r") ? Place.Kind.RESTAURANT : Place.Kind.ATTRACTION)
                .popularity(random.nextInt(11))
                .openingHours(any(List.of("09:00-18:00", "09:00-18:00", "09:00-11:00", "14:00-18:00")))
                .build();
    }

    private Link link(String from, String to) {
        return Link.twoWay(REGION, from, to, 60 * (1 + random.nextInt(30)));
    }

    /** With so great a charge for change, only a broken rule or something regained calls for a revision. */
    private TripRequest trip(String id) {
        return TripRequest.builder(REGION, id, Position.of("home"), START, START.plus(Duration.ofHours(7)))
                .requestId("v" + random.nextInt())
                .mustVisit(List.of("a" + random.nextInt(2), "a" + (2 + random.nextInt(2))))
                .weights(Weights.DEFAULT.toBuilder().change(10_000).build())
                .build();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
