package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.worker.GraphReplica;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A {@link Traveller} goes on a two-day trip against the real topology and solver. Their phone reports every two minutes.
 * By the seed's last bits, it has gaps of up to half an hour, and lists the sights that are done.
 */
class TravellersSimulationTest {
    private static final String REGION = "coast";
    private static final Instant START = Instant.parse("2031-05-05T09:00:00Z");
    private static final Instant END = START.plus(Duration.ofHours(33));
    private static final Location HOME = new Location(0, 0);

    private final TripPlanner core =
            new TripPlanner(SearchSettings.defaults().withThreads(1).withGenerations(2));
    private Harness planner;

    @TempDir
    Path directory;

    static Stream<Arguments> travellers() {
        return SimulationTest.seeds()
                .limit(Integer.getInteger("simulation.runs", 4))
                .boxed()
                .flatMap(seed -> Stream.of(Traveller.Habit.values()).map(habit -> Arguments.of(habit, seed)));
    }

    @AfterEach
    void close() {
        planner.close();
        core.close();
    }

    @ParameterizedTest
    @MethodSource("travellers")
    void noStopIsRecordedThatWasNotMade(Traveller.Habit habit, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean gaps = seed % 2 == 1;
        // Nothing else could show that a sight was passed over during a gap.
        boolean listing = seed % 4 >= 2 || (gaps && habit == Traveller.Habit.WANDERING);
        planner = new Harness(directory, START.minusSeconds(3600));
        sendTheTrip(random);
        Itinerary plan = answer();
        Traveller traveller = new Traveller(habit, HOME, random);

        Instant nextReport = START;
        for (Instant now = START; now.isBefore(END.plus(Duration.ofHours(2))); now = now.plusSeconds(1)) {
            traveller.live(now, plan);
            if (now.equals(nextReport)) {
                nextReport = now.plusSeconds(gaps && random.nextInt(8) == 0 ? 120 + random.nextInt(1680) : 120);
                planner.tripNow = now;
                planner.send(traveller.report(plan, now, listing));
                Itinerary before = plan;
                plan = answer();
                if (plan.revision() > before.revision()) {
                    assertThat(recorded(plan, now)).as(story(before, plan)).allMatch(traveller::hasMade);
                }
            }
        }

        String story = story(planner.published().get(0), plan);
        assertThat(plan.stops()).as(story).filteredOn(Stop::isVisit).allMatch(traveller::hasMade);
        assertThat(plan.warnings()).as(story).extracting(Warning::code).doesNotContain(Warning.Code.NO_HOTEL);
        if (habit == Traveller.Habit.ON_TIME) {
            assertThat(plan.revision()).as(story).isEqualTo(1);
        }
    }

    private static List<Stop> recorded(Itinerary plan, Instant now) {
        return plan.stops().stream()
                .filter(stop -> stop.isVisit() && stop.startAt().isBefore(now))
                .toList();
    }

    private static String story(Itinerary before, Itinerary after) {
        return ReplanningRules.describe(before) + "\n" + ReplanningRules.describe(after);
    }

    /** Sixteen places, a kilometre apart or more. */
    private void sendTheTrip(Random random) {
        planner.send(
                Region.of(REGION, ZoneOffset.UTC, Region.Travel.STRAIGHT_LINE),
                Place.builder(REGION, "home", Place.Kind.WAYPOINT)
                        .location(HOME)
                        .build());
        List<Location> taken = new ArrayList<>(List.of(HOME));
        while (taken.size() <= 16) {
            Location spot = new Location(0.15 * random.nextDouble(), 0.15 * random.nextDouble());
            if (taken.stream().allMatch(other -> other.metersTo(spot) > 1000)) {
                int i = taken.size();
                Place.Kind kind = i <= 2 ? Place.Kind.HOTEL : i <= 6 ? Place.Kind.RESTAURANT : Place.Kind.ATTRACTION;
                planner.send(Place.builder(REGION, kind.name().charAt(0) + "" + i, kind)
                        .location(spot)
                        .popularity(3 + random.nextInt(8))
                        .visitMinutes(15 * (1 + random.nextInt(8)))
                        .build());
                taken.add(spot);
            }
        }
        planner.send(TripRequest.builder(REGION, "t", Position.of("home"), START, END)
                .build());
    }

    /** Does the job that is due, and gives the newest itinerary. */
    private Itinerary answer() {
        List<Job> jobs = planner.published().isEmpty() ? planner.jobs() : planner.jobsAfter(Duration.ofMillis(50));
        assertThat(jobs).hasSize(1);
        Job job = jobs.get(0);
        GraphReplica.Snapshot snapshot = planner.graphFor(job);
        planner.deliver(new InboxMessage.Solved(
                job.id(), snapshot.version(), job.now(), core.replan(snapshot.graph(), job.trip(), job.now())));
        return planner.published().get(planner.published().size() - 1);
    }
}
