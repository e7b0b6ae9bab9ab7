package io.itinerant.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.model.Warning;
import io.itinerant.core.model.Weights;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A day along one road, on which a kilometre takes 134 seconds: castle 09:45 to 10:45, lunch from 11:00, tower, dinner, inn. */
class ProgressTest {
    private final Town town = new Town().apply(Region.of("town", Town.ZONE, Region.Travel.STRAIGHT_LINE));
    private final TripRequest.Builder request = Town.trip("Mo 09:00", "Tu 11:00", "castle", "tower");

    ProgressTest() {
        town.add(
                Town.place("home", Place.Kind.WAYPOINT).location(km(0)),
                Town.sight("castle").location(km(20)).openingHours("09:00-12:30"),
                Town.restaurant("bistro").location(km(22)).openingHours("11:00-15:00"),
                Town.sight("tower").location(km(30)).openingHours("14:00-18:00"),
                Town.restaurant("grill").location(km(25)).openingHours("18:00-23:00"),
                Town.hotel("inn").location(km(5)));
    }

    private static Location km(double east) {
        return new Location(0, east / 111.195);
    }

    private Itinerary report(
            Itinerary plan, String at, Position position, Double accuracy, String confirmedAt, String... declined) {
        Progress progress = new Progress("town", "t", Town.at(at), position, null, List.of(declined), accuracy);
        TripState state = new TripState(
                request.build(),
                plan,
                progress,
                List.of(new Cause(Cause.Type.PROGRESS, "t", "")),
                confirmedAt == null ? null : Town.at(confirmedAt));
        try (TripPlanner planner = new TripPlanner(Town.QUICK, List.of())) {
            return planner.replan(town.graph(), state, Town.at(at)).revision();
        }
    }

    private Itinerary report(String at, double km) {
        return report(town.plan(request), at, Position.of(km(km)), null, null);
    }

    /** The stops up to the position at which the traveller was picked up. */
    private static List<String> done(Itinerary plan) {
        return plan.stops().stream()
                .takeWhile(stop -> stop.kind() != Stop.Kind.POSITION)
                .map(Stop::placeId)
                .toList();
    }

    @Test
    void whoIsStillAtDinnerHasNotSlept() {
        Itinerary plan = report("Mo 20:30", 25);

        assertThat(done(plan)).containsExactly("home", "castle", "bistro", "tower", "grill");
        assertThat(Town.stop(plan, "inn").arriveAt()).isAfter(Town.at("Mo 21:00"));
        assertThat(plan.status()).isEqualTo(Itinerary.Status.COMPLETE);
    }

    @Test
    void whoIsOutBeforeThreeIsSentToTheirOwnHotelThoughAnotherIsNearer() {
        Itinerary first = town.plan(request);
        town.add(Town.hotel("motel").location(km(41)).popularity(0));
        Itinerary late = report(first, "Tu 02:50", Position.of(km(-30)), null, "Mo 22:00");

        assertThat(done(late)).doesNotContain("inn");
        assertThat(Town.stop(late, "inn").arriveAt()).isAfter(Town.at("Tu 04:00"));
        assertThat(Town.warnings(late)).contains(Warning.Code.LATE_ARRIVAL).doesNotContain(Warning.Code.NO_HOTEL);
        assertThat(Town.warnings(report(late, "Tu 03:30", Position.of(km(-30)), null, "Tu 02:50")))
                .doesNotContain(Warning.Code.NO_HOTEL);
    }

    @Test
    void aLunchThatTheTravellerHasNotReachedIsNotEaten() {
        for (double km : new double[] {20, 21}) {
            Itinerary plan = report("Mo 11:20", km);

            assertThat(done(plan)).containsExactly("home", "castle");
            assertThat(Town.stop(plan, "bistro").startAt()).isAfter(Town.at("Mo 11:20"));
        }
    }

    @Test
    void whoHasNotLeftHasSeenNothing() {
        assertThat(done(report("Mo 11:10", 0))).containsExactly("home");
        assertThat(done(report(town.plan(request), "Mo 13:30", Position.of("home"), null, null)))
                .containsExactly("home");
    }

    @Test
    void whoIsHoursBehindIsStillFoundAtAnEarlierStop() {
        assertThat(done(report("Mo 16:00", 20))).containsExactly("home", "castle");
        assertThat(done(report("Tu 03:10", 25))).endsWith("grill");
    }

    @Test
    void whoIsOffThePlanAndListsNoSightHasHadNoLaterMeal() {
        Progress report = new Progress("town", "t", Town.at("Mo 13:30"), Position.of(km(-9)), List.of(), List.of());

        assertThat(done(town.report(request, town.plan(request), report, "Mo 13:30")
                        .revision()))
                .containsExactly("home");
    }

    @Test
    void aStopReaches400MetresAndItsRadiusAndTheAccuracyMore() {
        Position offTheRoad = Position.of(new Location(0.9 / 111.195, km(20).lon()));

        assertThat(report("Mo 10:15", 19.62)).isNull();
        assertThat(report(town.plan(request), "Mo 10:15", offTheRoad, null, null))
                .isNotNull();
        assertThat(report(town.plan(request), "Mo 10:15", offTheRoad, 600.0, null))
                .isNull();
        town.add(Town.sight("castle")
                .location(km(20))
                .openingHours("09:00-12:30")
                .radiusMeters(800.0));
        assertThat(report(town.plan(request), "Mo 10:15", offTheRoad, null, null))
                .isNull();
    }

    @Test
    void aFewMinutesAreAbsorbedUnlessTheyBreakARule() {
        assertThat(report("Mo 09:27", 9)).as("seven minutes behind").isNull();

        town.add(Town.sight("castle").location(km(20)).openingHours("09:00-10:46"));
        assertThat(report("Mo 09:20", 8.8)).as("seconds behind").isNull();
        assertThat(Town.stop(report("Mo 09:27", 9), "castle").startAt()).isAfter(Town.at("Tu 08:00"));
    }

    @Test
    void aLongerDelayRetimesTheSameStopsThoughASearchWouldFindBetter() {
        Itinerary first = town.plan(request);
        town.add(
                Town.restaurant("star").location(km(21)).popularity(10),
                Town.restaurant("bistro").location(km(22)).popularity(0));
        request.weights(Weights.DEFAULT.toBuilder().change(0).build());

        Itinerary second = report(first, "Mo 09:45", Position.of(km(9)), null, null);

        assertThat(second.stops())
                .filteredOn(Stop::isVisit)
                .extracting(Stop::placeId)
                .containsExactly("castle", "bistro", "tower", "grill", "inn");
        assertThat(Town.stop(second, "castle").startAt()).isAfter(Town.at("Mo 10:09"));
        assertThat(report(first, "Mo 10:00", Position.of("castle"), null, null))
                .as("on the plan")
                .isNull();
    }

    @Test
    void freeTimeIsTheTravellersOwnOnceTheyWereSeenAtTheStop() {
        Itinerary plan = town.plan(request);

        assertThat(report(plan, "Mo 12:45", Position.of(km(20.5)), null, "Mo 12:20"))
                .isNull();
        assertThat(done(report(plan, "Mo 12:45", Position.of(km(20.5)), null, null)))
                .containsExactly("home", "castle");
    }

    @Test
    void whoWasSeenAtASightAndLeavesEarlyIsNotSentBack() {
        Itinerary plan = report(town.plan(request), "Mo 10:20", Position.of(km(21)), null, "Mo 10:15");

        assertThat(done(plan)).containsExactly("home", "castle");
        assertThat(Town.ids(plan)).containsOnlyOnce("castle");
    }

    @Test
    void aReportFromTheHotelDoesNotEndTheNight() {
        request.endBy(Town.at("Tu 17:00"));
        Itinerary first = town.plan(request);
        String tomorrow = first.stops().get(first.stops().size() - 2).placeId();

        Itinerary second = report(first, "Mo 23:30", Position.of("inn"), null, null, tomorrow);

        assertThat(Town.stop(second, "inn").arriveAt())
                .isEqualTo(Town.stop(first, "inn").arriveAt());
        assertThat(Town.stop(second, "inn").departAt()).isAfterOrEqualTo(Town.at("Tu 08:00"));
        assertThat(Town.warnings(second)).doesNotContain(Warning.Code.LATE_ARRIVAL);
    }

    @Test
    void aPhoneThatReportsBeforeOrAfterTheTripChangesNothing() {
        assertThat(report("Su 20:00", -900)).isNull();
        assertThat(Town.ids(report(town.plan(request), "Su 20:00", Position.of(km(-900)), null, null, "tower")))
                .startsWith("home", "castle")
                .doesNotContain("tower");
        assertThat(report(town.plan(request), "Tu 15:00", Position.of(km(12)), null, "Tu 10:00"))
                .isNull();
    }
}
