package io.itinerant.core.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.itinerant.core.Town;
import io.itinerant.core.internal.plan.TripFixture;
import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
    private static TripRequest.Builder day() {
        return Town.trip("Mo 09:00", "Mo 18:00").meals(List.of()).suggest(true);
    }

    @Test
    void eachTermHasItsShare() {
        Town town = new Town().add(Town.restaurant("r"), Town.hotel("h1"), Town.hotel("h2"));
        town.apply(
                Closure.ofPlaces("town", "c1", "h1").during(Town.at("Tu 12:00"), null),
                Closure.ofPlaces("town", "c2", "h2").during(null, Town.at("Tu 12:00")));

        Itinerary plan = town.plan(Town.trip("Mo 17:00", "We 10:00"));

        assertThat(Town.ids(plan)).containsExactly("home", "r", "h1", "r", "r", "h2", "home");
        // Five legs of ten minutes, and five stops of popularity 5 at 3 a point.
        assertThat(plan.totals().terms())
                .isEqualTo(Map.of(
                        "travelTime",
                        50.0,
                        "distance",
                        0.0,
                        "satisfaction",
                        -75.0,
                        "hotelChange",
                        30.0,
                        "repeatMeal",
                        20.0,
                        "backToBack",
                        60.0));
        assertThat(plan.totals().fitness()).isEqualTo(85);
    }

    @Test
    void anInterestOutweighsPopularity() {
        Town town = new Town()
                .add(
                        Town.sight("famous").popularity(9),
                        Town.sight("gallery").popularity(4).categories(List.of("art", "old", "art")));

        assertThat(Town.ids(town.plan(day().maxVisitsPerDay(1).interests(List.of("art")))))
                .contains("famous");
        Itinerary plan = town.plan(day().maxVisitsPerDay(1).interests(List.of("art", "old")));
        assertThat(Town.ids(plan)).containsExactly("home", "gallery", "home");
        assertThat(plan.totals().satisfaction()).isEqualTo(2 * 30 + 4 * 10);
    }

    @Test
    void aTermOnTheTimeOfAVisitMovesIt() {
        TripFixture trip = TripFixture.of(new Town().add(Town.sight("a")), day());

        assertThat(Town.stop(trip.plan(), "a").startAt()).isEqualTo(Town.at("Mo 09:10"));
        Itinerary plan = trip.plus(new ExampleTerms.Morning(5)).plan();
        assertThat(Town.stop(plan, "a").startAt()).isEqualTo(Town.at("Mo 12:00"));
        assertThat(plan.totals().terms()).containsEntry("morning", 0.0);
    }

    @Test
    void aTermOnTheWholeDaySpreadsTheLoad() {
        Town town = new Town().add(Town.hotel("h"));
        List.of("a", "b", "c", "d").forEach(id -> town.add(Town.sight(id)));
        TripFixture trip = TripFixture.of(
                town, Town.trip("Mo 09:00", "Tu 18:00", "a", "b", "c", "d").meals(List.of()));

        Itinerary plan = trip.plus(new ExampleTerms.LongDay(1)).plan();

        assertThat(Town.ids(plan)).hasSize(7).element(3).isEqualTo("h");
    }

    @Test
    void aTermOnTheCountOfAKindVariesTheSights() {
        Town town = new Town().add(Town.sight("park").popularity(6));
        List.of("a", "b").forEach(id -> town.add(Town.sight(id).popularity(8).categories(List.of("church"))));
        TripFixture trip = TripFixture.of(town, day().maxVisitsPerDay(2));

        assertThat(Town.ids(trip.plan())).doesNotContain("park");
        assertThat(Town.ids(trip.plus(new ExampleTerms.SameKind("church", 25)).plan()))
                .hasSize(4)
                .contains("park");
    }

    @Test
    void lessTravelMaySaveInEveryTermThatReadsIt() {
        Objective objective =
                new Objective(20, List.of(new LegTerm("t", 1.0 / 60, 0.001), new ExampleTerms.LongDay(2)));

        assertThat(objective.maxTravelSaving(600, 4000)).isCloseTo(10 + 4 + 20, within(1e-9));
    }

    @Test
    void ranksGoFromBookingsToMustVisits() {
        assertThat(List.of(
                        rank(0),
                        rank(0, Warning.Code.SHORT_REST),
                        rank(500),
                        rank(0, Warning.Code.MEAL_MISSED),
                        rank(0, Warning.Code.NO_HOTEL),
                        rank(0, Warning.Code.MEAL_MISSED, Warning.Code.MEAL_MISSED),
                        Rank.of(List.of(), -Rank.ofBookedNight(new Booking("h", Town.LONG_BEFORE, 7)), 0),
                        Rank.of(List.of(), -Rank.BOOKING, 0),
                        rank(0, Warning.Code.TOO_MUCH_TRAVEL),
                        rank(0, Warning.Code.LATE_ARRIVAL),
                        rank(0, Warning.Code.UNREACHABLE)))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    private static Rank rank(int missedMustVisits, Warning.Code... codes) {
        return Rank.of(Stream.of(codes).map(code -> Warning.of(code, "")).toList(), 0, missedMustVisits);
    }
}
