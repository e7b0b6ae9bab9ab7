package io.itinerant.core;

import static io.itinerant.core.Town.at;
import static io.itinerant.core.Town.hotel;
import static io.itinerant.core.Town.ids;
import static io.itinerant.core.Town.restaurant;
import static io.itinerant.core.Town.sight;
import static io.itinerant.core.Town.stop;
import static io.itinerant.core.Town.trip;
import static io.itinerant.core.Town.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import io.itinerant.core.model.Wish;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RulesTest {
    private final Town town = new Town();

    @Test
    void aSearchThatOutlivesItsPlannerGoesOnWithoutHelpers() {
        TripPlanner closed = new TripPlanner(Town.QUICK.withThreads(2), List.of());
        closed.close();

        assertThat(ids(new Town(closed).add(sight("a")).plan(trip("Mo 09:00", "Mo 11:00", "a"))))
                .containsExactly("home", "a", "home");
    }

    @Test
    void fitnessAddsTravelAndChargesAndTakesAwaySatisfaction() {
        Itinerary plan = town.add(sight("a").popularity(8), restaurant("r")).plan(trip("Mo 09:00", "Mo 22:00", "a"));

        assertThat(ids(plan)).containsExactly("home", "r", "a", "r", "home");
        // 40 minutes of travel and one repeated restaurant, against 80 for the sight and 15 for each meal.
        assertThat(plan.totals())
                .isEqualTo(new Totals(
                        2400,
                        0,
                        0,
                        110,
                        40 + 10 - 110,
                        Map.of(
                                "travelTime",
                                40.0,
                                "distance",
                                0.0,
                                "satisfaction",
                                -110.0,
                                "repeatMeal",
                                10.0,
                                "hotelChange",
                                0.0,
                                "backToBack",
                                0.0)));
        assertThat(plan.status()).isEqualTo(Itinerary.Status.COMPLETE);
    }

    @Test
    void restaurantsAndHotelsRepeatButAttractionsDoNot() {
        Itinerary plan = town.add(sight("a"), restaurant("r"), hotel("h")).plan(trip("Mo 09:00", "We 17:00"));

        assertThat(ids(plan)).filteredOn("a"::equals).hasSize(1);
        assertThat(ids(plan)).filteredOn("r"::equals).hasSize(5);
        assertThat(ids(plan)).filteredOn("h"::equals).hasSize(2);
    }

    @Test
    void repeatVisitsFallOnDifferentDays() {
        Itinerary plan = town.add(sight("a"), hotel("h"))
                .plan(trip("Mo 09:00", "Tu 17:00", "a").meals(List.of()).visitLimits(Map.of("a", 5)));

        assertThat(ids(plan)).containsExactly("home", "a", "h", "a", "home");
    }

    @Test
    void eachSkippedPlaceGetsTheFirstReasonThatHolds() {
        town.add(
                sight("closed").openingHours("Tu-Su 09:00-17:00"),
                sight("dear").cost(80),
                sight("long").visitMinutes(470),
                sight("dull").popularity(0),
                sight("no"));
        town.apply(sight("island").build());
        Itinerary plan = town.plan(trip("Mo 09:00", "Mo 17:00", "typo", "no", "closed", "island", "dear", "long")
                .wishes(List.of(new Wish("dull", null)))
                .visitLimits(Map.of("no", 0))
                .meals(List.of())
                .budget(50.0));

        assertThat(plan.skipped()).extracting(Skipped::reason).containsExactly(Skipped.Reason.values());
    }

    @Test
    void aVisitThatSpansTheWindowOnSiteIsTheMeal() {
        Itinerary plan = town.add(sight("park").visitMinutes(400).mealOnSite(true), restaurant("r"))
                .plan(trip("Mo 09:00", "Mo 17:00", "park"));

        assertThat(ids(plan)).containsExactly("home", "park", "home");
        assertThat(stop(plan, "park").meal()).isEqualTo("lunch");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aLateTableKeepsTheHotelWithAWarning() {
        town.add(restaurant("r"), hotel("h"));
        Itinerary plan = town.plan(trip("Mo 15:00", "Tu 10:30").bookings(List.of(new Booking("r", at("Mo 22:00"), 1))));

        assertThat(stop(plan, "r").startAt()).isEqualTo(at("Mo 22:00"));
        assertThat(stop(plan, "h").arriveAt()).isEqualTo(at("Mo 23:40"));
        assertThat(warnings(plan)).containsExactly(Warning.Code.LATE_ARRIVAL);
    }

    @Test
    void anEarlyFlightShortensTheRestButKeepsDinner() {
        Itinerary plan = town.add(restaurant("r"), hotel("h"))
                .plan(trip("Mo 15:00", "Tu 04:00").suggest(false));

        assertThat(ids(plan)).containsExactly("home", "r", "h", "home");
        assertThat(stop(plan, "h").departAt()).isEqualTo(at("Tu 03:50"));
        assertThat(warnings(plan)).containsExactly(Warning.Code.SHORT_REST);
    }

    @Test
    void theBudgetGivesWayOnlyToTheCheapestMealsAndNights() {
        town.add(
                sight("a").cost(1),
                restaurant("r").cost(10),
                hotel("h").cost(40),
                hotel("grand").cost(200).popularity(10));
        Itinerary plan = town.plan(trip("Mo 09:00", "Tu 17:00", "a").budget(20.0));

        assertThat(plan.totals().cost()).isEqualTo(70);
        assertThat(warnings(plan)).containsExactly(Warning.Code.OVER_BUDGET);
    }

    @Test
    void aLongWayIsSplitByAHotelToKeepTheDailyCap() {
        town.apply(
                hotel("inn").build(),
                Town.place("port", Place.Kind.WAYPOINT).build(),
                Link.twoWay("town", "home", "inn", 7000),
                Link.twoWay("town", "inn", "port", 7000));
        town.add(hotel("near").popularity(10));
        TripRequest.Builder request =
                trip("Mo 09:00", "Tu 17:00").destination(Position.of("port")).meals(List.of());

        assertThat(ids(town.plan(request.maxTravelMinutesPerDay(120)))).containsExactly("home", "inn", "port");
        assertThat(warnings(town.plan(request.maxTravelMinutesPerDay(100))))
                .containsExactly(Warning.Code.TOO_MUCH_TRAVEL, Warning.Code.TOO_MUCH_TRAVEL);
    }

    @Test
    void aShortClosureIsWaitedOutUnlessThatLosesTheVisit() {
        town.apply(sight("a").build(), Link.twoWay("town", "home", "a", 600), Link.twoWay("town", "hub", "a", 3000));
        town.apply(Closure.ofLinks("town", "parade", "home>a").during(at("Mo 08:00"), at("Mo 10:00")));
        TripRequest.Builder request = trip("Mo 09:00", "Mo 17:00", "a").meals(List.of());

        Itinerary waiting = town.plan(request);
        assertThat(waiting.stops().get(0).departAt()).isEqualTo(at("Mo 10:00"));
        assertThat(stop(waiting, "a").leg().linkIds()).containsExactly("home>a");

        Itinerary hurrying =
                town.apply(sight("a").openingHours("09:00-11:00").build()).plan(request);
        assertThat(stop(hurrying, "a").leg().linkIds()).containsExactly("hub>home", "hub>a");
    }

    @Test
    void aSlowDirectLinkIsTakenWhileItIsOpen() {
        town.add(sight("a")).apply(Link.twoWay("town", "home", "a", 2000));

        assertThat(town.plan(trip("Mo 09:00", "Mo 17:00", "a").meals(List.of()))
                        .totals()
                        .travelSeconds())
                .isEqualTo(4000);
    }

    @Test
    void aHotelIsLeftBeforeItCloses() {
        town.add(sight("a").openingHours("Tu 12:00-14:00"), hotel("h"))
                .apply(Closure.ofPlaces("town", "c", "h").during(at("Tu 10:00"), null));
        Itinerary plan = town.plan(trip("Mo 20:00", "Tu 17:00", "a").meals(List.of()));

        assertThat(stop(plan, "h").departAt()).isEqualTo(at("Tu 10:00"));
        assertThat(stop(plan, "a").startAt()).isEqualTo(at("Tu 12:00"));
    }

    @Test
    void slackIsFreeTimeBeforeTheLegAndALightDayStartsAtNine() {
        town.add(sight("a").openingHours("Tu 00:00-24:00"), sight("b").openingHours("Tu 15:00-17:00"), hotel("h"));
        Itinerary plan = town.plan(trip("Mo 20:00", "Tu 18:00", "a", "b")
                .meals(List.of())
                .night(new Night(LocalTime.of(21, 0), 540, LocalTime.of(6, 0))));

        assertThat(stop(plan, "a").startAt()).isEqualTo(at("Tu 09:00"));
        assertThat(stop(plan, "a").departAt()).isEqualTo(at("Tu 14:50"));
        assertThat(plan.stops()).allMatch(stop -> stop.arriveAt().equals(stop.startAt()));
    }

    @Test
    void noVisitWaitsForTheEveningWithoutGain() {
        town.add(restaurant("r"), hotel("h"));
        List.of("a", "b", "c", "d").forEach(id -> town.add(sight(id).openingHours("24/7")));
        Itinerary plan = town.plan(trip("Mo 09:00", "Tu 23:00", "a", "b", "c", "d"));

        assertThat(plan.stops())
                .filteredOn(stop -> stop.kind() == Stop.Kind.ATTRACTION)
                .hasSize(4)
                .allMatch(stop -> stop.startAt().atZone(Town.ZONE).getHour() < 18);
    }

    @Test
    void straightLinesAreLengthenedAndRoundedUp() {
        Region region = Region.of("town", Town.ZONE, Region.Travel.STRAIGHT_LINE);
        town.apply(
                region,
                Town.place("home", Place.Kind.WAYPOINT).location(0, 0).build(),
                sight("a").location(0, 0.1).build());
        Leg leg = stop(
                        town.plan(trip("Mo 09:00", "Mo 17:00", "a")
                                .meals(List.of())
                                .mode(TravelMode.BIKE)),
                        "a")
                .leg();

        // A tenth of a degree is 11,119.5 m; times 1.3 at 14 km/h that is 3,717.1 s.
        assertThat(leg).isEqualTo(new Leg(3718, 14_455, List.of(), "???_pR"));
    }

    @Test
    void anUnknownOriginOrRegionIsInfeasible() {
        assertThat(warnings(town.plan(trip("Mo 09:00", "Mo 17:00").origin(Position.of("typo")))))
                .containsExactly(Warning.Code.UNKNOWN_PLACE);
        town.apply(new Removal(Event.Type.REGION, "town", "town"));
        assertThat(warnings(town.plan(trip("Mo 09:00", "Mo 17:00")))).containsExactly(Warning.Code.UNKNOWN_REGION);
    }

    @Test
    void aLargeRegionNeverHidesItsOnlyOpenRestaurant() {
        IntStream.range(0, 300)
                .forEach(i -> town.add(restaurant("r" + i).popularity(10).openingHours("18:00-23:00")));
        town.apply(restaurant("diner").popularity(0).build(), Link.twoWay("town", "hub", "diner", 2000));
        Itinerary plan = town.plan(trip("Mo 09:00", "Mo 22:00"));

        assertThat(stop(plan, "diner").meal()).isEqualTo("lunch");
        assertThat(plan.warnings()).isEmpty();
    }
}
