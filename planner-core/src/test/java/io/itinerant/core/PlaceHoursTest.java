package io.itinerant.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every place is ten minutes from home. */
class PlaceHoursTest {
    private final Town town = new Town();

    private static TripRequest.Builder trip(String start, String end) {
        return Town.trip(start, end, "a").meals(List.of());
    }

    private static Place.Builder museum() {
        return Town.sight("a").openingHours("10:00-18:00").visitMinutes(30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            10:00-18:00                    # 90 #
            10:00-18:00 "last entry 16:30" #    #
            10:00-18:00 "last entry 17:00" # 90 #
                                           # 90 #
            "last entry 16:30"             #    #
            09:00-17:00 "last entry 15:30" #    # Europe/Lisbon
            11:00-18:00                    #    # Europe/Athens
            """)
    void theLastStartIsHalfPastFour(String hours, Integer lastEntry, ZoneId zone) {
        town.add(museum().openingHours(hours).lastEntryMinutes(lastEntry).timeZone(zone));

        assertThat(Town.ids(town.plan(trip("Mo 16:20", "Mo 20:00")))).contains("a");
        assertThat(Town.ids(town.plan(trip("Mo 16:21", "Mo 20:00")))).doesNotContain("a");
        assertThat(town.plan(trip("Mo 16:31", "Mo 20:00")).skipped())
                .map(Skipped::reason)
                .containsExactly(Skipped.Reason.CLOSED);
    }

    @Test
    void theLastEntryDoesNotCountBackFromAClosure() {
        town.add(museum().lastEntryMinutes(90))
                .apply(Closure.ofPlaces("town", "c", "a").during(Town.at("Mo 12:00"), Town.at("Tu 12:00")));

        assertThat(Town.ids(town.plan(trip("Mo 11:20", "Mo 20:00")))).contains("a");
    }

    @Test
    void anEarlierLastEntryBreaksAPlanOrABooking() {
        TripRequest.Builder trip = trip("Mo 16:50", "Mo 20:00");
        Itinerary old = town.add(museum()).plan(trip);
        town.add(museum().lastEntryMinutes(90));

        assertThat(Town.ids(town.replan(trip, old, Cause.Type.PLACE, "Mo 08:00").revision()))
                .doesNotContain("a");
        assertThat(Town.warnings(town.plan(
                        trip("Mo 09:00", "Mo 20:00").bookings(List.of(new Booking("a", Town.at("Mo 17:00"), 1))))))
                .contains(Warning.Code.BOOKING_MISSED);
    }

    @Test
    void hoursThatOnlyCloseTakeTheRestFromTheDefault() {
        Itinerary plan = town.add(museum().openingHours("closed on Mondays")).plan(trip("Mo 08:00", "Tu 20:00"));

        assertThat(Town.stop(plan, "a").startAt()).isBetween(Town.at("Tu 09:00"), Town.at("Tu 17:30"));
        assertThat(Town.stop(plan, "a").hoursAssumed()).isTrue();
    }

    @Test
    void aRestaurantThatOnlyNamesItsDayOffIsOpenOnTheOthers() {
        town.add(Town.restaurant("r").openingHours("Montag Ruhetag"));

        assertThat(Town.ids(town.plan(Town.trip("Mo 17:00", "Mo 23:00")))).doesNotContain("r");
        assertThat(Town.stop(town.plan(Town.trip("Tu 17:00", "Tu 23:00")), "r").hoursAssumed())
                .isTrue();
    }
}
