package io.itinerant.formats.avro;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.Warning;
import io.itinerant.schemas.ItineraryRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WireItinerariesTest {
    private static final Instant AT = Instant.parse("2027-05-03T07:00:00Z");

    @ParameterizedTest
    @EnumSource(Itinerary.Status.class)
    void anItineraryWithEverySymbolSurvivesTheWire(Itinerary.Status status) {
        List<Stop> stops = Stream.concat(
                        Stream.of(new Stop(Stop.Kind.ORIGIN, null, null, null, null, AT, AT, AT, AT, false, null)),
                        Arrays.stream(Stop.Kind.values())
                                .map(kind -> new Stop(
                                        kind,
                                        "p",
                                        "name",
                                        new Location(1, 2),
                                        "lunch",
                                        AT,
                                        AT.plusSeconds(1),
                                        AT.plusSeconds(2),
                                        AT.plusSeconds(3),
                                        true,
                                        new Leg(4, 5, List.of("l"), "??"))))
                .toList();
        Itinerary itinerary = new Itinerary(
                "r",
                "t",
                "q",
                3,
                AT,
                ZoneId.of("Asia/Taipei"),
                status,
                Arrays.stream(Cause.Type.values())
                        .map(type -> new Cause(type, "id", "why"))
                        .toList(),
                stops,
                Arrays.stream(Skipped.Reason.values())
                        .map(reason -> new Skipped("p", reason, "why"))
                        .toList(),
                Arrays.stream(Warning.Code.values())
                        .map(code -> new Warning(code, LocalDate.of(2027, 5, 4), "lunch", "p", "why"))
                        .toList(),
                Arrays.stream(Change.Type.values())
                        .map(type -> new Change(type, "p", "what"))
                        .toList(),
                new Totals(1, 2, 3, 4, 5, Map.of("travel", 9.0, "satisfaction", -4.0)));
        ItineraryRecord read = WireEventsTest.throughBytes(ItineraryRecord.class, WireItineraries.toWire(itinerary));
        assertThat(WireItineraries.toDomain(read)).isEqualTo(itinerary);
    }
}
