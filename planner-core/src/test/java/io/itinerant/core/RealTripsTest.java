package io.itinerant.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RealTripsTest {
    private static final LocalDate MONDAY = LocalDate.of(2031, 5, 5);

    private final Town town = new Town();

    private static TripRequest.Builder trip(String start, String end, String... mustVisit) {
        return Town.trip(start, end, mustVisit).meals(List.of());
    }

    private static List<Stop> stops(Itinerary plan, Stop.Kind kind) {
        return plan.stops().stream().filter(stop -> stop.kind() == kind).toList();
    }

    private static Map<LocalDate, Long> visitsByDay(Itinerary plan) {
        return stops(plan, Stop.Kind.ATTRACTION).stream()
                .collect(Collectors.groupingBy(
                        stop -> LocalDate.ofInstant(stop.startAt(), Town.ZONE), Collectors.counting()));
    }

    @Test
    void withoutHotelsTheCapsAndRepeatsStillCountByTheDay() {
        IntStream.range(0, 9).forEach(i -> town.add(Town.sight("s" + i).popularity(i == 0 ? 10 : 5)));

        assertThat(visitsByDay(town.plan(trip("Mo 09:00", "We 18:00").maxVisitsPerDay(2)))
                        .values())
                .containsExactly(2L, 2L, 2L);
        assertThat(visitsByDay(town.plan(trip("Mo 09:00", "We 18:00").maxTravelMinutesPerDay(20)))
                        .values())
                .containsExactlyInAnyOrder(2L, 2L, 1L);
        assertThat(Town.ids(town.plan(trip("Mo 09:00", "We 18:00").visitLimits(Map.of("s0", 5)))))
                .filteredOn("s0"::equals)
                .hasSize(3);
    }

    @Test
    void aNightWithoutAHotelIsForRestUnlessAWishHasNoOtherTime() {
        IntStream.range(0, 9).forEach(i -> town.add(Town.sight("s" + i).openingHours("24/7")));
        town.add(Town.sight("stars").openingHours("00:00-02:00"), Town.hotel("h"));

        Itinerary plan = town.plan(
                trip("Mo 20:00", "Tu 10:00", "stars").suggest(true).days(List.of(new Day(MONDAY, null, null, true))));

        assertThat(plan.status()).isEqualTo(Itinerary.Status.COMPLETE);
        assertThat(stops(plan, Stop.Kind.HOTEL)).isEmpty();
        assertThat(stops(plan, Stop.Kind.ATTRACTION))
                .filteredOn(stop -> stop.endAt().isAfter(Town.at("Mo 23:00"))
                        && stop.startAt().isBefore(Town.at("Tu 08:00")))
                .extracting(Stop::placeId)
                .containsExactly("stars");
    }

    @Test
    void aMustVisitGoesIntoSuchANightOnlyIfTheDayHasNoRoom() {
        town.add(
                Town.sight("a").openingHours("24/7").visitMinutes(120),
                Town.sight("b").openingHours("24/7").visitMinutes(120));
        List<Day> onBoard = List.of(new Day(MONDAY, null, null, true));

        assertThat(town.plan(trip("Mo 20:00", "Tu 06:00", "a", "b").days(onBoard))
                        .skipped())
                .isEmpty();
        assertThat(visitsByDay(town.plan(trip("Mo 20:00", "Tu 12:00", "a", "b").days(onBoard)))
                        .values())
                .containsExactly(1L, 1L);
    }

    @Test
    void aLateMorningInMidStayIsNoMatterForCheckOut() {
        town.add(
                Town.hotel("good").popularity(10).checkOut(LocalTime.of(10, 0)),
                Town.hotel("poor").popularity(1));

        Itinerary plan = town.plan(
                trip("Mo 18:00", "We 14:00").days(List.of(new Day(MONDAY.plusDays(1), LocalTime.of(11, 0), null))));

        assertThat(Town.ids(plan)).containsExactly("home", "good", "good", "home");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void noStayReachesIntoANightWithoutAHotel() {
        town.add(Town.hotel("h"), Town.sight("a").openingHours("We 12:00-14:00"));

        Itinerary leaving = town.plan(
                trip("Mo 18:00", "We 18:00", "a").days(List.of(new Day(MONDAY.plusDays(1), null, null, true))));
        Itinerary coming =
                town.plan(trip("Mo 18:00", "We 18:00", "a").days(List.of(new Day(MONDAY, null, null, true))));

        assertThat(Town.stop(leaving, "h").departAt()).isEqualTo(Town.at("Tu 08:00"));
        assertThat(Town.stop(coming, "h").arriveAt()).isEqualTo(Town.at("Tu 09:00"));
    }

    @Test
    void aHotelBookedForTheSmallHoursIsForTheNightUnderWay() {
        Itinerary plan = town.add(Town.hotel("h"), Town.hotel("better").popularity(10))
                .plan(trip("Tu 00:30", "We 12:00").bookings(List.of(new Booking("h", Town.at("Tu 01:00"), 2))));

        assertThat(Town.ids(plan)).containsExactly("home", "h", "h", "home");
        assertThat(Town.warnings(plan)).containsExactly(Warning.Code.LATE_ARRIVAL);
    }

    @Test
    void checkInAndCheckOutHoldOnlyAtTheEndsOfAStay() {
        town.add(
                Town.hotel("h").checkIn(LocalTime.of(15, 0)).checkOut(LocalTime.of(10, 0)),
                Town.sight("a").openingHours("Tu 12:00-13:00"),
                Town.sight("b").openingHours("We 16:00-18:00"));

        Itinerary plan = town.plan(trip("Mo 09:00", "We 20:00", "a", "b"));

        assertThat(stops(plan, Stop.Kind.HOTEL))
                .flatExtracting(Stop::arriveAt, Stop::departAt)
                .containsExactly(Town.at("Mo 15:00"), Town.at("Tu 11:50"), Town.at("Tu 13:10"), Town.at("We 10:00"));
        assertThat(plan.status()).isEqualTo(Itinerary.Status.COMPLETE);
    }

    @Test
    void anEarlyCheckOutCostsAHotelItsPlaceOrElseOnlyTheLastMorning() {
        town.add(Town.hotel("strict").popularity(10).checkOut(LocalTime.of(10, 0)));
        TripRequest.Builder lateRiser =
                trip("Mo 18:00", "We 14:00").night(new Night(LocalTime.of(23, 0), 540, LocalTime.of(11, 0)));

        assertThat(town.plan(lateRiser).warnings())
                .extracting(Warning::code, Warning::date)
                .containsExactly(Tuple.tuple(Warning.Code.SHORT_REST, MONDAY.plusDays(1)));
        assertThat(Town.ids(town.add(Town.hotel("easy").popularity(1)).plan(lateRiser)))
                .containsExactly("home", "easy", "easy", "home");
    }

    @Test
    void aCheckOutThatMovesDuringTheStayIsObeyed() {
        town.add(Town.hotel("h"), Town.sight("a").openingHours("Tu 16:00-18:00"));
        TripRequest.Builder request = trip("Mo 18:00", "Tu 20:00", "a");
        Itinerary before = town.plan(request);

        town.add(Town.hotel("h").checkOut(LocalTime.of(11, 0)));

        assertThat(Town.stop(
                                town.replan(request, before, Cause.Type.PLACE, "Tu 07:00")
                                        .revision(),
                                "h")
                        .departAt())
                .isEqualTo(Town.at("Tu 11:00"));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void aRestaurantOrHotelCanBeAMust(Preset preset) {
        IntStream.range(0, 15)
                .forEach(i -> town.add(
                        Town.restaurant("r" + i).popularity(10),
                        Town.hotel("h" + i).popularity(10)));
        town.add(
                Town.restaurant("dive").popularity(0),
                Town.hotel("hut").popularity(0),
                Town.restaurant("bar").openingHours("22:00-24:00"));

        Itinerary plan = town.plan(Town.trip("Mo 09:00", "We 10:00", "dive", "hut", "bar")
                .search(new SearchRequest(preset, null, null, null)));

        assertThat(Town.ids(plan)).containsOnlyOnce("dive").contains("hut");
        assertThat(plan.skipped())
                .containsExactly(
                        new Skipped("bar", Skipped.Reason.CLOSED, "bar is not open for any meal that is left."));
        assertThat(town.plan(trip("Mo 09:00", "Mo 18:00", "hut")).skipped())
                .containsExactly(new Skipped("hut", Skipped.Reason.NO_TIME, "No night is left to plan at hut."));
    }

    @Test
    void aDayThatCannotKeepItsCapOnTravelSaysSoAndKeepsItsMeal() {
        town.add(Town.restaurant("r"), Town.sight("a").popularity(10))
                .apply(Town.place("port", Place.Kind.WAYPOINT).build(), Link.twoWay("town", "hub", "port", 3 * 3600));

        Itinerary plan = town.plan(Town.trip("Mo 09:00", "Mo 18:00")
                .destination(Position.of("port"))
                .maxTravelMinutesPerDay(120));

        assertThat(Town.ids(plan)).containsExactly("home", "r", "port");
        assertThat(plan.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(Warning.Code.TOO_MUCH_TRAVEL);
            assertThat(warning.date()).isEqualTo(MONDAY);
            assertThat(warning.detail()).contains("195 minutes", "75 minutes over");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nowhere | Mo 15:00 | the place is unknown
            home    | Mo 15:00 | is a waypoint
            banned  | Mo 15:00 | the request excludes the place
            a       | Su 15:00 | before the trip starts
            a       | We 17:30 | would end after the trip does
            a       | Mo 17:30 | opening hours
            a       | Tu 15:00 | the place is closed until 16:00
            a       | Mo 14:30 | clashes with the booking at show
            a       | Mo 09:05 | no way there and onward in time
            r       | Mo 12:00 | no meal is due then
            h       | Tu 15:00 | the request wants no hotel for Tuesday night
            h       | We 15:00 | Wednesday night lies outside the trip
            h       | Mo 15:00 | best is booked for Monday night too
            """)
    void everyMissedBookingSaysWhy(String placeId, String at, String why) {
        town.add(
                Town.sight("a").popularity(0),
                Town.sight("show"),
                Town.sight("banned"),
                Town.restaurant("r"),
                Town.hotel("h").popularity(0),
                Town.hotel("best"));
        town.apply(Closure.ofPlaces("town", "c", "a").during(Town.at("Tu 14:00"), Town.at("Tu 16:00")));
        List<Booking> bookings = List.of(
                new Booking("show", Town.at("Mo 14:00"), 1),
                new Booking("best", Town.at("Mo 18:00"), 1),
                new Booking(placeId, Town.at(at), 1));

        Itinerary plan = town.plan(trip("Mo 09:00", "We 18:00")
                .suggest(false)
                .bookings(bookings)
                .visitLimits(Map.of("banned", 0))
                .days(List.of(new Day(MONDAY.plusDays(1), null, null, true))));

        assertThat(plan.warnings())
                .singleElement()
                .extracting(Warning::detail)
                .asString()
                .contains(why);
    }

    @Test
    void soDoesAMissedMealOrNight() {
        Itinerary plan =
                town.add(Town.restaurant("r").openingHours("11:00-15:00")).plan(Town.trip("Mo 17:00", "Tu 09:00"));

        assertThat(plan.warnings())
                .extracting(Warning::detail)
                .containsExactly(
                        "No hotel could be planned for Monday night: the region has none that the trip may use.",
                        "No restaurant could be planned for dinner on Monday: none is open then.");
    }
}
