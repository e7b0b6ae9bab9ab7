package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A town in which the trip "t" drives home, x, fort from 09:00, visits from 09:20 to 10:20, and is home at 10:40. */
abstract class SimulatedTown {
    static final String REGION = "town";
    static final Place HOME =
            Place.builder(REGION, "home", Place.Kind.WAYPOINT).name("Home").build();
    static final Place FORT = Place.builder(REGION, "fort", Place.Kind.ATTRACTION)
            .name("Fort St. Elmo")
            .build();
    static final Place MUSEUM =
            Place.builder(REGION, "museum", Place.Kind.ATTRACTION).build();
    static final Closure FORT_CLOSED = Closure.ofPlaces(REGION, "c", "fort");
    static final TripRequest TRIP = request("t").build();

    @TempDir
    Path directory;

    Harness planner;

    @BeforeEach
    void loadTown() {
        planner = new Harness(directory, at("07:00"));
        planner.send(
                Region.of(REGION, ZoneId.of("Europe/Malta"), Region.Travel.LINKS),
                HOME,
                FORT,
                MUSEUM,
                link("home", "x", 600),
                link("x", "fort", 600),
                link("x", "museum", 300));
    }

    @AfterEach
    void close() {
        planner.close();
    }

    static Instant at(String time) {
        return OffsetDateTime.parse("2031-05-05T" + time + ":00+02:00").toInstant();
    }

    static Link link(String from, String to, int seconds) {
        return Link.twoWay(REGION, from, to, seconds);
    }

    static TripRequest.Builder request(String id) {
        return TripRequest.builder(REGION, id, Position.of("home"), at("09:00"), at("17:00"))
                .mustVisit(List.of("fort"))
                .meals(List.of());
    }

    static Removal removal(Event event) {
        return new Removal(event.type(), event.region(), event.id());
    }

    static InboxMessage.Solved toTheFort(Job job, Skipped... skipped) {
        return toTheFortBy(job, new Leg(1200, 0, List.of("home>x", "x>fort"), null), skipped);
    }

    static InboxMessage.Solved toTheFortBy(Job job, Leg leg, Skipped... skipped) {
        return solved(
                job,
                Set.of(),
                List.of(skipped),
                stop(Stop.Kind.ORIGIN, "home", "09:00", "09:00", null),
                stop(Stop.Kind.ATTRACTION, "fort", "09:20", "10:20", leg),
                stop(Stop.Kind.DESTINATION, "home", "10:40", "10:40", leg));
    }

    static InboxMessage.Solved stayingHome(Job job, String hindrance) {
        return solved(
                job,
                Set.of(hindrance),
                List.of(new Skipped("fort", Skipped.Reason.CLOSED, "Closed.")),
                stop(Stop.Kind.ORIGIN, "home", "09:00", "09:00", null),
                stop(Stop.Kind.DESTINATION, "home", "09:00", "09:00", new Leg(0, 0, List.of(), null)));
    }

    static InboxMessage.Solved strandedAtTheFort(Job job, String hindrance) {
        return solved(
                job,
                Set.of(hindrance),
                List.of(),
                toTheFort(job).outcome().revision().stops().subList(0, 2).toArray(Stop[]::new));
    }

    static InboxMessage.Solved fromCoordinates(Job job) {
        Stop[] stops = toTheFort(job).outcome().revision().stops().toArray(Stop[]::new);
        stops[0] = stop(Stop.Kind.ORIGIN, null, "09:00", "09:00", null);
        return solved(job, Set.of(), List.of(), stops);
    }

    static InboxMessage.Solved unchanged(Job job) {
        return new InboxMessage.Solved(job.id(), job.graphVersion(), job.now(), new Outcome(null, Set.of()));
    }

    private static InboxMessage.Solved solved(Job job, Set<String> hindrances, List<Skipped> skipped, Stop... stops) {
        TripState trip = job.trip();
        Itinerary plan = new Itinerary(
                REGION,
                trip.request().id(),
                trip.request().requestId(),
                trip.nextRevision(),
                job.now(),
                ZoneId.of("Europe/Malta"),
                Itinerary.Status.COMPLETE,
                trip.causes(),
                List.of(stops),
                skipped,
                List.of(),
                List.of(),
                Totals.ZERO);
        return new InboxMessage.Solved(job.id(), job.graphVersion(), job.now(), new Outcome(plan, hindrances));
    }

    private static Stop stop(Stop.Kind kind, String placeId, String from, String to, Leg leg) {
        return new Stop(kind, placeId, null, null, null, at(from), at(from), at(to), at(to), false, leg);
    }

    Job onlyJob(Event... events) {
        planner.send(events);
        List<Job> jobs = planner.jobs();
        assertThat(jobs).hasSize(1);
        return jobs.get(0);
    }

    void noJob(Event... events) {
        planner.send(events);
        assertThat(planner.jobs()).isEmpty();
    }

    void planned(TripRequest trip, Skipped... skipped) {
        planner.deliver(toTheFort(onlyJob(trip), skipped));
    }

    /** The words of the one job that the events call for, which is answered with "the plan stands". */
    List<String> wordsFor(Event... events) {
        Job job = onlyJob(events);
        planner.deliver(unchanged(job));
        return job.trip().causes().stream().map(Cause::detail).toList();
    }

    /** Answers the jobs given and all that follow, and returns them. */
    List<Job> answerAll(List<Job> issued, Function<Job, InboxMessage> worker) {
        List<Job> all = new ArrayList<>();
        List<Job> jobs = issued;
        do {
            all.addAll(jobs);
            jobs.forEach(job -> planner.deliver(worker.apply(job)));
            jobs = planner.jobs();
        } while (!jobs.isEmpty());
        return all;
    }

    long stored(String store, String table) {
        return planner.storedKeys(store).stream()
                .filter(key -> key.startsWith(table))
                .count();
    }

    static List<Cause.Type> causesOf(Job job) {
        return job.trip().causes().stream().map(Cause::type).toList();
    }

    List<Integer> revisions() {
        return planner.published().stream().map(Itinerary::revision).toList();
    }
}
