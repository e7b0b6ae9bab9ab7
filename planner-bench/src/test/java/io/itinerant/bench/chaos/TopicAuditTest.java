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

    private static final String STAY = """
        places city/park {'outdoor': true};
        closures city/c {'region': 'city', 'placeIds': ['fort'], 'linkIds': ['100'], 'routeIds': ['103']};
        weather city/sky {'kind': 'RAIN'};
        trip-requests city/1 {'endBy': 9000000000000, 'requestId': 'a'};
        trip-progress city/1 {'declined': []};
        rejections t/2 {'topic': 'x', 'partition': 0, 'offset': 7};
        itineraries city/1 {'revision': 1, 'requestId': 'a',  'stops': [
            {'kind': 'ORIGIN', 'departAt': 6000000000000},
            {'kind': 'ATTRACTION', 'placeId': 'park', 'arriveAt': 6000000200000, 'startAt': 6000000200000, 'endAt': 6000000900000,
                'leg': {'linkIds': ['101'], 'segments': [
                    {'mode': 'TRANSIT', 'seconds': 180, 'routeId': '101', 'tripId': '101out', 'fromStopId': '7', 'toStopId': '9'},
                    {'mode': 'FOOT', 'seconds': 20}]}},
            {'kind': 'RESTAURANT'}, {'kind': 'RESTAURANT'}, {'kind': 'HOTEL'},
             {'kind': 'RESTAURANT'}, {'kind': 'DESTINATION', 'arriveAt': 7000000000000}]}""";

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
    void aSoundStayPasses() throws IOException {
        assertThat(faults(STAY, 6)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'HOTEL'              | 'POSITION'           | three meals and a night
        'RESTAURANT'         | 'POSITION'           | revision 1 has
        'TRANSIT'            | 'CAR'                | no stay took a ride
        'endBy': 9           | 'endBy': 1           | not back in time
        'linkIds': ['100']   | 'linkIds': ['101']   | the closed way
        'routeIds': ['103']  | 'routeIds': ['101']  | does not run
        'fromStopId': '7'    | 'fromStopId': '8'    | does not run
        'seconds': 20        | 'seconds': 21        | do not bear out
        'placeIds': ['fort'] | 'placeIds': ['park'] | visits the closed
        'RAIN'               | 'STORM'              | in a storm
        'declined': []       | 'declined': ['park'] | was declined
        """)
    void eachViolationOfAStayIsFound(String sound, String wrong, String fault) throws IOException {
        assertThat(faults(STAY.replace(sound, wrong), 6)).anyMatch(found -> found.contains(fault));
    }

    @Test
    void aScheduleFollowsItsSeedAndTheFirstRoundHasEveryKind() {
        List<Fault> schedule = Fault.schedule(34, new Random(1));
        assertThat(schedule).isEqualTo(Fault.schedule(34, new Random(1)));
        assertThat(schedule.subList(0, 16)).containsExactlyInAnyOrder(Fault.values());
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
