package io.itinerant.core.travel;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GtfsTimesTest {
    /** Malta's clocks go forward on 28 March 2027, and back on 31 October. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27, 2027-03-26T23:00:00Z",
        "2027-03-28, 2027-03-27T22:00:00Z",
        "2027-10-31, 2027-10-30T23:00:00Z"
    })
    void aDateCountsFromTwelveHoursBeforeNoon(LocalDate date, Instant expected) {
        assertThat(GtfsTimes.origin(date, ZoneId.of("Europe/Malta"))).isEqualTo(expected.getEpochSecond());
    }
}
