package io.itinerant.core.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.itinerant.core.Town;
import io.itinerant.core.internal.tour.Limits;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tours;
import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FormulationTest {
    private final Town town = new Town();

    /** The place's windows of start times. */
    private static List<String> windows(Problem problem, String placeId) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH).withZone(Town.ZONE);
        Instant epoch = Instant.ofEpochSecond(problem.periods.epoch());
        return Arrays.stream(problem.optionsAt[Tours.node(problem, placeId)])
                .mapToObj(id -> problem.options[id])
                .map(option -> format.format(epoch.plusSeconds(option.open())) + " to "
                        + format.format(epoch.plusSeconds(option.close())))
                .toList();
    }

    @Test
    void hoursClosuresAndMealsBecomeWindows() {
        town.add(Town.sight("a"), Town.restaurant("r").openingHours("12:00-21:00"), Town.hotel("h"));
        town.apply(Closure.ofPlaces("town", "c", "a").during(Town.at("Mo 12:00"), Town.at("Mo 14:00")));

        Problem problem =
                TripFixture.of(town, Town.trip("Mo 10:00", "Tu 11:00", "a")).problem();

        assertThat(windows(problem, "a"))
                .containsExactly("Mon 10:00 to Mon 11:00", "Mon 14:00 to Mon 17:00", "Tue 09:00 to Tue 10:00");
        assertThat(windows(problem, "r")).containsExactly("Mon 12:00 to Mon 13:00", "Mon 18:00 to Mon 19:30");
        assertThat(windows(problem, "h")).containsExactly("Mon 10:00 to Mon 23:00");
        assertThat(problem.slots)
                .extracting(slot -> slot.kind)
                .containsExactly(Stop.Kind.RESTAURANT, Stop.Kind.RESTAURANT, Stop.Kind.HOTEL);
    }

    @Test
    void thePastUsesUpMoneyVisitsAndSlots() {
        town.add(Town.sight("a").cost(30), Town.restaurant("r"), Town.hotel("h"));
        TripFixture trip =
                TripFixture.of(town, Town.trip("Mo 09:00", "We 10:00", "a").budget(100.0));

        Problem problem = trip.following(trip.plan(), Town.at("We 01:00")).problem();

        assertThat(problem.slots).isEmpty();
        assertThat(problem.limits.budget()).isCloseTo(70, within(1e-6));
        assertThat(problem.nodes).hasSize(2);
        assertThat(problem.limits.lastHotel()).isEqualTo(Limits.OTHER_HOTEL);
    }

    @Test
    void slackBecomesFreeTimeAndALateMorning() {
        town.add(Town.sight("a").openingHours("24/7"), Town.sight("b").openingHours("14:00-18:00"));
        TripFixture trip =
                TripFixture.of(town, Town.trip("Mo 06:00", "Mo 18:00", "a", "b").meals(List.of()));

        Stop a = trip.stops(Tours.of(trip.problem(), "a", "b")).get(1);

        assertThat(List.of(a.arriveAt(), a.endAt(), a.departAt()))
                .containsExactly(Town.at("Mo 09:00"), Town.at("Mo 10:00"), Town.at("Mo 13:50"));
    }

    @Test
    void aLateMorningStopsShortOfTheSearchsEvening() {
        town.add(Town.sight("a").openingHours("24/7").visitMinutes(11 * 60));
        TripFixture trip =
                TripFixture.of(town, Town.trip("Mo 06:00", "Mo 23:00", "a").meals(List.of()));
        Problem problem = trip.problem();

        assertThat(trip.stops(Tours.of(problem, "a")).get(2).arriveAt())
                .isEqualTo(Instant.ofEpochSecond(
                        problem.periods.epoch() + problem.periods.evening()[0]))
                .isEqualTo(Town.at("Mo 19:00"));
    }

    @Test
    void oneNightOfABookingIsWorthARevision() {
        town.add(Town.hotel("booked"), Town.hotel("other"));
        Closure closure = Closure.ofPlaces("town", "c", "booked");
        TripRequest.Builder request = Town.trip("Mo 17:00", "We 11:00")
                .meals(List.of())
                .bookings(List.of(new Booking("booked", Town.at("Mo 18:00"), 2)));
        Itinerary elsewhere = town.apply(closure).plan(request);

        town.apply(closure.during(null, Town.at("Tu 12:00")));
        Itinerary revised = town.replan(request, elsewhere, Cause.Type.REOPENING, "Mo 09:00")
                .revision();

        assertThat(Town.ids(revised)).containsExactly("home", "other", "booked", "home");
    }

    @Test
    void aNightThatCostsAMealIsWorthARevision() {
        town.add(Town.restaurant("r").openingHours("19:50-23:00"));
        TripRequest.Builder request = Town.trip("Mo 17:00", "Tu 11:00");
        Itinerary homeless = town.plan(request);
        assertThat(Town.warnings(homeless)).containsExactly(Warning.Code.NO_HOTEL);

        town.apply(Town.hotel("far").build(), Link.twoWay("town", "hub", "far", 2 * 3600));
        Itinerary revised =
                town.replan(request, homeless, Cause.Type.PLACE, "Mo 09:00").revision();

        assertThat(Town.warnings(revised)).containsExactly(Warning.Code.MEAL_MISSED);
        assertThat(revised.stops()).isEqualTo(town.plan(request).stops());
    }
}
