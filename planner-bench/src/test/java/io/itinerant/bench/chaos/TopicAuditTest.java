package io.itinerant.bench.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit must be able to fail, for each thing that it checks. */
class TopicAuditTest {
    private static final String PLAN = """
            {'revision': 1, 'requestId': 'a', 'warnings': [], 'stops': [
              {'placeId': 'home', 'departAt': 35400000},
              {'placeId': 'fort', 'arriveAt': 36000000, 'startAt': 36000000, 'endAt': 37800000, 'departAt': 37800000,
               'leg': {'linkIds': ['road']}},
              {'placeId': 'home', 'arriveAt': 38400000, 'leg': {'linkIds': ['road']}}]}""";
    private static final String LOG = """
            places t/fort {'visitMinutes': 30, 'openingHours': '10:00-17:00'};
            links t/road {'from': 'home', 'to': 'fort', 'seconds': 600};
            closures t/c {'region': 't', 'from': 0, 'until': 86400000, 'placeIds': ['park'], 'linkIds': ['lane']};
            trip-requests t/1 {'region': 't', 'origin': {'placeId': 'home'}, 'startAt': 32400000, 'endBy': 64800000,
                'mustVisit': ['fort', 'park'], 'requestId': 'a'};
            rejections t/2 {'topic': 'x', 'partition': 0, 'offset': 7};
            itineraries t/1\s""" + PLAN;

    @Test
    void aSoundLogPassesUnlessARecordIsMissing() throws IOException {
        assertThat(faults(LOG, 5)).isEmpty();
        assertThat(faults(LOG, 6)).containsExactly("6 records were sent, and 5 are in the topics");
    }

    @Test
    void aRepeatedRevisionIsFound() throws IOException {
        assertThat(faults(LOG + ";itineraries t/1 " + PLAN, 5)).containsExactly("t/1: revision 2 was due, and came 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'revision': 1   | 'revision': 2   | revision 1 was due
            itineraries t/1 | itineraries t/9 | has no answer
            'a'}            | 'b'}            | no answer to its newest request
            'warnings': []  | 'warnings': [{'code': 'PLANNING_FAILED'}] | was given up
            'offset': 7     | 'offset': 8     | x-0@8 is good and was rejected
            'offset': 7     | 'offset': 8     | x-0@7 is broken and was not rejected
            ['park']        | ['park','fort'] | should visit []
            ['park']        | []              | should visit [fort, park]
            ['lane']        | ['road']        | takes the closed link
            'seconds': 600  | 'seconds': 601  | do not bear out
            'to': 'fort'    | 'to': 'park'    | does not leave fort
            10:00-17:00     | 10:01-17:00     | outside its hours
            : 30,           | : 31,           | wrong times
            64800000        | 38000000        | back too late
            """)
    void eachViolationIsFound(String sound, String wrong, String fault) throws IOException {
        assertThat(faults(LOG.replace(sound, wrong), 5)).anyMatch(found -> found.contains(fault));
    }

    @Test
    void aScheduleFollowsItsSeedAndEachRoundHasEveryKind() {
        List<Fault> schedule = Fault.schedule(26, new Random(1));
        assertThat(schedule).isEqualTo(Fault.schedule(26, new Random(1)));
        assertThat(schedule.subList(13, 26)).containsExactlyInAnyOrder(Fault.values());
    }

    private static List<String> faults(String log, int sent) throws IOException {
        TopicAudit audit = new TopicAudit();
        audit.noteBroken("x", 0, 7);
        for (String record : log.split(";", -1)) {
            String[] parts = record.strip().split(" ", 3);
            audit.note(parts[0], parts[1], TopicAudit.JSON.readTree(parts[2].replace('\'', '"')), 0);
        }
        return Stream.concat(audit.lastingFaults().stream(), audit.openFaults(sent).stream())
                .toList();
    }
}
