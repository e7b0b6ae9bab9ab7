package io.itinerant.cli;

import static io.itinerant.cli.TravellerScenario.stops;
import static io.itinerant.cli.TravellerScenario.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small situations from real travel, through {@code plan}. */
class TravellerScenariosTest {
    @Test
    void withoutHotelsTheCapOnVisitsStillCountsByTheDay() throws IOException {
        Map<String, Long> days = stops(plan("no-hotels"), "ATTRACTION").stream()
                .collect(Collectors.groupingBy(stop -> text(stop, "startAt").substring(0, 10), Collectors.counting()));

        assertThat(days.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(14);
        assertThat(days.values()).allMatch(visits -> visits <= 6);
    }

    @Test
    void theStayLiesBetweenCheckInAndCheckOut() throws IOException {
        assertThat(stops(complete("check-in"), "inn")).singleElement().satisfies(stay -> {
            assertThat(text(stay, "arriveAt")).isGreaterThan("2031-07-08T15:00");
            assertThat(text(stay, "departAt")).isLessThanOrEqualTo("2031-07-09T11:00:00+02:00");
        });
    }

    @Test
    void aHotelBookedAfterMidnightIsForTheNightUnderWay() throws IOException {
        JsonNode plan = plan("booked-after-midnight");

        assertThat(stops(plan, "HOTEL")).hasSize(2);
        assertThat(plan.path("warnings").findValuesAsText("code")).doesNotContain("BOOKING_MISSED");
    }

    @Test
    void aRestaurantCanBeAMustAndAMissedBookingSaysWhy() throws IOException {
        JsonNode plan = plan("must-eat");

        assertThat(stops(plan, "bistro")).isNotEmpty();
        assertThat(plan.path("skipped")).isEmpty();
        assertThat(plan.path("warnings"))
                .filteredOn(warning -> text(warning, "code").equals("BOOKING_MISSED"))
                .anySatisfy(warning -> assertThat(text(warning, "detail")).containsIgnoringCase("hotel"));
    }

    @Test
    void placesThatSayInWordsThatTheyAreClosedAreNotSuggested() throws IOException {
        assertThat(stops(complete("closed-in-words"), "ATTRACTION")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"last-entry, museum", "across-the-border, museum-in-spain"})
    void aVisitThatWouldStartTooLateIsSkippedAsClosed(String scenario, String place) throws IOException {
        assertThat(plan(scenario).path("skipped"))
                .map(skip -> text(skip, "placeId") + " " + text(skip, "reason"))
                .containsExactly(place + " CLOSED");
    }

    @Test
    void aNightOnBoardNeedsNoHotel() throws IOException {
        assertThat(stops(complete("night-ferry"), "HOTEL")).isEmpty();
    }

    private static JsonNode plan(String scenario) throws IOException {
        return TravellerScenario.itineraries("plan", scenario).get(0);
    }

    private static JsonNode complete(String scenario) throws IOException {
        JsonNode plan = plan(scenario);
        assertThat(text(plan, "status")).isEqualTo("COMPLETE");
        return plan;
    }
}
