package io.itinerant.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.travel.Polyline;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ExportFormatTest {
    private static final String NAME = "赤崁樓".repeat(12) + " 😀, <b>&; \\n";
    private static final Location HOME = new Location(0.0001, 14.5);
    private static final Location FORT = new Location(35.9, 14.52);

    /** Malta's clocks go forward in the night between the two days. */
    private final Itinerary first = itinerary(
            1,
            stop(Stop.Kind.ATTRACTION, "fort", NAME, "29T15:00+01:00"),
            stop(Stop.Kind.RESTAURANT, "r", "Ta' Kris\r\nEND:VEVENT", "29T18:00+01:00"),
            stop(Stop.Kind.HOTEL, "h", null, "29T23:30+01:00"));

    private final Itinerary second = itinerary(
            2,
            stop(Stop.Kind.RESTAURANT, "r2", null, "29T18:30+01:00"),
            stop(Stop.Kind.HOTEL, "h", null, "29T23:30+01:00"),
            stop(Stop.Kind.ATTRACTION, "fort", NAME, "30T10:00+02:00"));

    private static Stop stop(Stop.Kind kind, String id, String name, String time) {
        Instant start = OffsetDateTime.parse("2031-03-" + time).toInstant();
        Instant end = start.plusSeconds(kind == Stop.Kind.ORIGIN ? 0 : 3600);
        Leg leg = kind == Stop.Kind.ORIGIN ? null : new Leg(600, 900, List.of(), Polyline.encode(List.of(HOME, FORT)));
        return new Stop(
                kind,
                id,
                name,
                leg == null ? HOME : FORT,
                kind == Stop.Kind.RESTAURANT ? "dinner" : null,
                start,
                start,
                end,
                end,
                false,
                leg);
    }

    private static Itinerary itinerary(int revision, Stop... visits) {
        List<Stop> stops = visits.length == 0
                ? List.of()
                : Stream.concat(Stream.of(stop(Stop.Kind.ORIGIN, null, null, "29T14:00+01:00")), Stream.of(visits))
                        .toList();
        return new Itinerary(
                "malta",
                "t",
                null,
                revision,
                Instant.parse("2031-03-01T00:00:00Z"),
                ZoneId.of("Europe/Malta"),
                Itinerary.Status.COMPLETE,
                List.of(),
                stops,
                List.of(),
                List.of(),
                List.of(),
                Totals.ZERO);
    }

    private static List<VEvent> events(Itinerary itinerary) throws Exception {
        String text = ExportFormat.ICS.render(List.of(itinerary));
        assertThat(text.split("\r\n", -1)).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        Calendar calendar = new CalendarBuilder().build(new StringReader(text));
        assertThat(calendar.validate().getEntries()).isEmpty();
        return calendar.getComponents("VEVENT");
    }

    private static String value(VEvent event, String property) {
        return event.getRequiredProperty(property).getValue();
    }

    @Test
    void theCalendarIsValidAndKeepsInstantsAndText() throws Exception {
        List<VEvent> events = events(first);

        assertThat(events).hasSize(4);
        assertThat(value(events.get(1), "SUMMARY")).isEqualTo(NAME);
        assertThat(value(events.get(1), "DTSTART")).isEqualTo("20310329T140000Z");
        assertThat(value(events.get(2), "SUMMARY"))
                .startsWith("Dinner at Ta' Kris")
                .endsWith("END:VEVENT");
        assertThat(value(events(second).get(3), "DTSTART")).isEqualTo("20310330T080000Z");
    }

    @Test
    void aStopOfNoLengthHasNoEndAndEachEventIsStampedWithItsRevision() throws Exception {
        List<VEvent> events = events(first);

        assertThat(events)
                .map(event -> event.getProperty("DTEND").isPresent())
                .containsExactly(false, true, true, true);
        assertThat(events).map(event -> value(event, "DTSTAMP")).containsOnly("20310301T000000Z");
    }

    @Test
    void aRevisionUpdatesTheSameEvents() throws Exception {
        List<String> uids =
                events(first).stream().map(event -> value(event, "UID")).toList();

        assertThat(uids).doesNotHaveDuplicates();
        assertThat(events(second))
                .map(event -> value(event, "UID"))
                .containsExactly(uids.get(0), uids.get(2), uids.get(3), uids.get(1));
        assertThat(events(first)).map(event -> value(event, "SEQUENCE")).containsOnly("0");
        assertThat(events(second)).map(event -> value(event, "SEQUENCE")).containsOnly("1");
    }

    @Test
    void aTripWithoutStopsIsAValidCalendarWithoutEvents() throws Exception {
        assertThat(events(itinerary(3))).isEmpty();
    }

    @Test
    void geoJsonPutsLongitudeFirst() throws IOException {
        JsonNode features = new ObjectMapper()
                .readTree(ExportFormat.GEOJSON.render(List.of(second)))
                .get("features");

        assertThat(features).hasSize(7);
        assertThat(features.at("/5/geometry/coordinates/1")).hasToString("[14.52,35.9]");
        assertThat(features.at("/6/geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[14.52,35.9]}");
        assertThat(features.at("/6/properties/name").asText()).isEqualTo(NAME);
        assertThat(features.at("/6/properties/startAt").asText()).isEqualTo("2031-03-30T10:00:00+02:00");
        assertThat(features.at("/6/properties/day").asInt()).isEqualTo(2);
    }

    @Test
    void gpxHasAWaypointForEachStopAndATrackForEachDay() throws Exception {
        Document gpx = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(ExportFormat.GPX.render(List.of(second)))));

        assertThat(gpx.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.topografix.com/GPX/1/1");
        assertThat(((Element) gpx.getElementsByTagName("wpt").item(0)).getAttribute("lat"))
                .isEqualTo("0.0001");
        assertThat(gpx.getElementsByTagName("name").item(3).getTextContent()).isEqualTo(NAME);
        assertThat(gpx.getElementsByTagName("trk").getLength()).isEqualTo(2);
        assertThat(gpx.getElementsByTagName("trkseg").getLength()).isEqualTo(3);
    }
}
