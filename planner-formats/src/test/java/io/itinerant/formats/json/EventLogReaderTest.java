package io.itinerant.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.TripRequest;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.TextFile;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single quotes in these logs stand for double ones. */
class EventLogReaderTest {
    private static final String REGION = "{'region': {'id': 'r', 'timeZone': 'Europe/Malta'}}\n";
    private static final String LINK = "{'link': {'region': 'r', 'from': '1', 'to': 'b', 'seconds': 60}}";
    private static final String LOCAL_CLOSURE =
            "{'closure': {'region': 'r', 'id': 'c', 'from': '2027-05-03T10:00', 'placeIds': ['a']}}\n";

    @Test
    void absentFieldsTakeTheDomainsDefaults() {
        assertThat(events("""
                {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTEL', 'cost': null}}
                {'trip': {'region': 'r', 'id': 't', 'origin': {'placeId': 'a'}, 'night': {}, 'weights': {},
                          'startAt': '2027-05-03T08:00Z', 'endBy': '2027-05-03T20:00+02:00'}}
                {'remove': {'type': 'closure', 'region': 'r', 'id': 'c'}}
                """))
                .containsExactly(
                        Place.builder("r", "a", Place.Kind.HOTEL).build(),
                        TripRequest.builder(
                                        "r",
                                        "t",
                                        Position.of("a"),
                                        Instant.parse("2027-05-03T08:00:00Z"),
                                        Instant.parse("2027-05-03T18:00:00Z"))
                                .build(),
                        new Removal(Event.Type.CLOSURE, "r", "c"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[" + LINK + ",]",
                "\r\n\r\n" + LINK + "\r\n\r\n",
                "// a remark\n" + LINK,
                "{\n 'link': {\n  'seconds': 60.0,\n  'region': 'r', 'from': 1, 'to': 'b'\n }\n}",
                "{'link': {'region': 'r', 'from': '1', 'to': 'b', 'seconds': '60', 'bothWays': 'FALSE'}}"
            })
    void otherSpellingsGiveTheSameEvent(String log) {
        assertThat(events(log)).containsExactly(Link.oneWay("r", "1", "b", 60));
    }

    @Test
    void timesWithoutAnOffsetAreInTheRegionsZone() {
        Instant ten = Instant.parse("2027-05-03T08:00:00Z");
        assertThat(read(REGION + LOCAL_CLOSURE + "{'clock': '2027-05-03 10:00:00'}"))
                .endsWith(new LogEntry.Of(Closure.ofPlaces("r", "c", "a").during(ten, null)), new LogEntry.Clock(ten));
        assertThat(problems(LOCAL_CLOSURE + REGION))
                .singleElement()
                .asString()
                .startsWith("log:1: closure.from: has no offset, and the time zone of region \"r\" is not known");
    }

    @Test
    void aFaultyOrMissingRegionIsOneProblemAndNotOneForEachLaterLine() {
        String closures = LOCAL_CLOSURE.repeat(3);

        assertThat(problems(REGION.replace("'id'", "'travel': 'BOAT', 'id'") + closures))
                .singleElement()
                .asString()
                .startsWith("log:1: region.travel");
        assertThat(problems(REGION.replace("Malta", "Malte") + closures)).hasSize(1);
        assertThat(problems(closures)).hasSize(1);
    }

    @Test
    void theCallerMayKnowARegionsZone() {
        EventLogReader reader = EventLogReader.ignoringClocks(region -> Optional.of(ZoneId.of("Asia/Taipei")));
        reader.read(new TextFile("log", LOCAL_CLOSURE.replace('\'', '"')));
        assertThat(reader.entries())
                .containsExactly(new LogEntry.Of(
                        Closure.ofPlaces("r", "c", "a").during(Instant.parse("2027-05-03T02:00:00Z"), null)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'palce': {}} | palce: unknown kind of event; did you mean 'place'?
            {'id': 'a', 'kind': 'HOTEL'} | event: must be an object with one field
            {'place': 3} | place: must be an object, not 3
            {'place': {'region': 'r', 'id': 'a'}} | place.kind: is required
            {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTLE'}} | place.kind: unknown value 'HOTLE'; did you mean 'HOTEL'?
            {'place': {'region': 'r', 'id': 'a', 'kind': 'UNKNOWN'}} | place.kind: unknown value 'UNKNOWN'; expected one of ATTRACTION,
            {'place': {'region': 'r', 'id': 'a', 'kind': 'hotel', 'visit_minutes': 5}} | place.visit_minutes: unknown field; did you mean 'visitMinutes'?
            {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTEL', 'visitMinutes': 1.5}} | place.visitMinutes: must be a whole number, not 1.5
            {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTEL', 'visitMinutes': 4294967356}} | place.visitMinutes: must be at most 2147483647
            {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTEL', 'cost': '1,5'}} | place.cost: must be a number, not '1,5'
            {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTEL', 'cost': -1}} | place.cost: must
            {'closure': {'region': 'r', 'id': 'c', 'placeIds': ['a', null]}} | closure.placeIds[1]: must be text in quotes, not null
            {'closure': {'region': 'r', 'id': 'c', 'line': [{'lat': 1, 'lon': 2}, {'lat': 1}]}} | closure.line[1].lon: is required
            {'region': {'id': 'x', 'timeZone': 'Mars/Olympus'}} | region.timeZone: unknown time zone
            {'remove': {'type': 'closur', 'region': 'r', 'id': 'c'}} | remove.type: unknown value 'closur'; did you mean 'closure'?
            {'clock': '2027-02-30T10:00Z'} | clock: must be a date and time
            {'clock': '2027-05-03'} | clock: must be a date and time
            {'clock': 'a', 'clock': 'b'} | not valid JSON at column
            """)
    void aFaultNamesItsLineAndField(String line, String expected) {
        assertThat(problems(REGION + line))
                .singleElement()
                .asString()
                .startsWith("log:2: " + expected.replace('\'', '"'));
    }

    @Test
    void readingGoesOnAfterBrokenJson() {
        assertThat(problems("{'link': {'region': 'r'\n" + LINK + "\n{'link': nope}\n\n{'clock': 1}\n{'link': {"))
                .map(problem -> problem.substring(0, 21))
                .containsExactly(
                        "log:1: not valid JSON",
                        "log:3: not valid JSON",
                        "log:5: clock: must be",
                        "log:6: not valid JSON");
    }

    @Test
    void aFloodOfFaultsIsCutShort() {
        assertThat(problems("{'clock': 1}\n".repeat(50))).hasSize(21).endsWith("... and 30 more");
    }

    @Test
    void writtenEventsReadBackTheSame() {
        List<Event> events = events(REGION + LOCAL_CLOSURE + LINK + """
                {'place': {'region': 'r', 'id': 'a', 'kind': 'HOTEL', 'name': '赤崁\\n樓', 'location': {'lat': 1.5, 'lon': 2}}}
                {'trip': {'region': 'r', 'id': 't', 'origin': {'placeId': 'a'}, 'visitLimits': {'a': 2}, 'meals': [],
                          'startAt': '2027-05-03T08:00', 'endBy': '2027-05-04T20:00', 'search': {'seed': 9007199254740993},
                          'days': [{'date': '2027-05-04', 'leaveFrom': '10:00'}]}}
                {'progress': {'region': 'r', 'tripId': 't', 'at': '2027-05-03T09:00', 'position': {'placeId': 'a'}, 'visited': []}}
                {'remove': {'type': 'trip', 'region': 'r', 'id': 't'}}
                """);
        String written = events.stream()
                .map(event -> JsonOutput.of(event, ZoneId.of("Europe/Malta")))
                .collect(Collectors.joining("\n"));
        assertThat(written).hasLineCount(7).contains("\"from\":\"2027-05-03T10:00:00+02:00\"");
        assertThat(events(written)).isEqualTo(events);
    }

    private static List<LogEntry> read(String log) {
        EventLogReader reader = new EventLogReader();
        reader.read(new TextFile("log", log.replace('\'', '"')));
        return reader.entries();
    }

    private static List<Event> events(String log) {
        return read(log).stream().map(entry -> ((LogEntry.Of) entry).event()).toList();
    }

    private static List<String> problems(String log) {
        return catchThrowableOfType(BadInputException.class, () -> read(log)).problems();
    }
}
