package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.TripState;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.avro.WireEvents;
import io.itinerant.formats.json.EventLogReader;
import io.itinerant.formats.json.LogEntry;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.TextFile;
import io.itinerant.schemas.serde.UndecodableRecordException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged input is either refused with a message, or read and then planned without a fault. {@code -Dfuzz.runs} scales it. */
class InputFuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 1500);
    private static final String LOG = """
            {"clock": "2031-05-05T09:30:00Z"}
            {"region": {"id": "r", "timeZone": "Europe/Rome", "country": "IT", "travel": "LINKS", "defaultHours": "09:00-18:00"}}
            {"place": {"region": "r", "id": "a", "kind": "ATTRACTION", "location": {"lat": 45, "lon": 9}, "categories": ["art"], "popularity": 5, "cost": 3, "visitMinutes": 60, "waitMinutes": 5, "openingHours": "sunrise-sunset; PH off", "mealOnSite": true}}
            {"place": {"region": "r", "id": "b", "kind": "RESTAURANT", "location": {"lat": 45.1, "lon": 9}, "cost": 9, "waitMinutes": 5}}
            {"place": {"region": "r", "id": "h", "kind": "HOTEL", "location": {"lat": 45, "lon": 9.1}, "cost": 50}}
            {"link": {"region": "r", "from": "a", "to": "b", "seconds": 300, "meters": 900, "bothWays": true}}
            {"link": {"region": "r", "from": "h", "to": "b", "seconds": 500, "meters": 900, "bothWays": true}}
            {"closure": {"region": "r", "id": "c", "from": "2031-05-05T12:00:00Z", "until": "2031-05-05T15:00:00Z", "linkIds": ["a>b"], "placeIds": ["h"]}}
            {"trip": {"region": "r", "id": "t", "origin": {"placeId": "h"}, "destination": {"location": {"lat": 45, "lon": 9}}, "startAt": "2031-05-05T09:00:00Z", "endBy": "2031-05-06T20:00:00Z", "mode": "CAR", "mustVisit": ["a"], "wishes": [{"placeId": "a", "value": 9}], "visitLimits": {"a": 2}, "bookings": [{"placeId": "b", "at": "2031-05-05T18:00:00Z"}, {"placeId": "h", "at": "2031-05-05T18:00:00Z", "nights": 1}], "meals": [{"name": "m", "from": "11:00", "to": "13:00", "minutes": 60}, {"name": "n", "from": "19:00", "to": "21:00", "minutes": 60}], "night": {"arriveBy": "23:00", "restMinutes": 480, "leaveFrom": "08:00"}, "days": [{"date": "2031-05-06", "leaveFrom": "09:00"}], "budget": 100, "maxVisitsPerDay": 3, "maxTravelMinutesPerDay": 200, "weights": {"perMinute": 1, "perKilometre": 1, "change": 5, "hotelCost": 1}}}
            {"progress": {"region": "r", "tripId": "t", "at": "2031-05-05T09:20:00Z", "position": {"placeId": "b"}, "visited": [], "declined": ["x"]}}
            """;
    private static final List<String> NUMBERS =
            List.of("0", "1", "-1", "0.5", "90", "1440", "10080", "2592000", "2147483647", "1e12", "1e999", "\"NaN\"");
    private static final List<String> TIMES =
            List.of("00:00", "02:59:59", "03:00", "03:00:01", "12:00", "23:59", "24:00");
    private static final List<String> INSTANTS = List.of(
            "1970-01-01T00:00:00Z",
            "9999-12-31T23:59:59Z",
            "2031-05-05T00:59:59Z",
            "2031-05-06T01:00:00Z",
            "2031-05-06T20:00:00Z",
            "2031-05-09T03:00:00Z",
            "2045-01-01T00:00:00Z");
    private static final List<String> ANYTHING = List.of(
            "null",
            "[]",
            "{}",
            "\"\"",
            "\"a\"",
            "\"b\"",
            "\"h\"",
            "true",
            "\"STRAIGHT_LINE\"",
            "\"HOTEL\"",
            "\"ATTRACTION\"",
            "\"Pacific/Apia\"");

    private final SplittableRandom random = new SplittableRandom(1);
    private final ObjectMapper json = new ObjectMapper();
    private final TripPlanner planner =
            new TripPlanner(SearchSettings.defaults().withThreads(1).withGenerations(1), List.of());

    private static LoneRegistry registry;

    @BeforeAll
    static void startRegistry(@TempDir Path directory) {
        registry = new LoneRegistry(directory);
    }

    @AfterAll
    static void stopRegistry() {
        registry.close();
    }

    @Test
    void oddValuesInJson() throws IOException {
        int planned = 0;
        for (int run = 0; run < RUNS; run++) {
            JsonNode log = json.readTree("[" + String.join(",", LOG.lines().toList()) + "]");
            for (int i = random.nextInt(3); i >= 0; i--) {
                List<Consumer<SplittableRandom>> edits = new ArrayList<>();
                collectEdits(log, edits);
                edits.get(random.nextInt(edits.size())).accept(random);
            }
            planned += readAndPlan(log.toString().getBytes(StandardCharsets.UTF_8));
        }
        assertThat(planned).isBetween(RUNS / 10, RUNS * 9 / 10);
    }

    @Test
    void damagedBytesInJson() {
        int planned = IntStream.range(0, RUNS)
                .map(run -> readAndPlan(damaged(LOG.getBytes(StandardCharsets.UTF_8))))
                .sum();

        assertThat(planned).isBetween(1, RUNS / 2);
    }

    @Test
    void damagedBytesInAvro() {
        List<LogEntry> sound = read(LOG.getBytes(StandardCharsets.UTF_8));
        int planned = 0;
        for (int run = 0; run < RUNS; run++) {
            List<LogEntry> entries = new ArrayList<>(sound);
            int index = 1 + random.nextInt(entries.size() - 1);
            Event event = ((LogEntry.Of) entries.get(index)).event();
            try {
                entries.set(index, new LogEntry.Of(WireEvents.toDomain(throughDamage(WireEvents.toWire(event)))));
            } catch (UndecodableRecordException | InvalidFieldException refused) {
                assertThat(refused.getMessage()).isNotBlank();
                continue;
            }
            planned += plan(entries, entries.get(index).toString());
        }
        assertThat(planned).isBetween(RUNS / 50, RUNS * 9 / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"trip\":"})
    void deepNestingIsRefused(String opening) {
        assertThatThrownBy(() -> read(opening.repeat(200_000).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("log:1");
    }

    private SpecificRecord throughDamage(SpecificRecord record) {
        byte[] value = registry.serde.serializer().serialize("fuzz", record);
        // The schema's id stays whole, or the registry would be asked about each damaged one.
        byte[] body = damaged(Arrays.copyOfRange(value, 5, value.length));
        byte[] framed =
                ByteBuffer.allocate(5 + body.length).put(value, 0, 5).put(body).array();
        return registry.serde.deserializer().deserialize("fuzz", framed);
    }

    private byte[] damaged(byte[] bytes) {
        for (int i = random.nextInt(2); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private void collectEdits(JsonNode node, List<Consumer<SplittableRandom>> edits) {
        if (node instanceof ObjectNode object) {
            object.properties()
                    .forEach(field -> edits.add(dice ->
                            object.putRawValue(field.getKey(), new RawValue(oddValue(field.getValue(), dice)))));
        } else if (node instanceof ArrayNode array && !array.isEmpty()) {
            edits.add(dice -> array.remove(dice.nextInt(array.size())));
        }
        node.forEach(child -> collectEdits(child, edits));
    }

    private static String oddValue(JsonNode old, SplittableRandom dice) {
        if (old.asText().matches("\\d\\d:\\d\\d|\\d{4}-.*Z")) {
            List<String> moments = old.asText().endsWith("Z") ? INSTANTS : TIMES;
            return '"' + moments.get(dice.nextInt(moments.size())) + '"';
        }
        List<String> values = old.isNumber() ? NUMBERS : ANYTHING;
        return values.get(dice.nextInt(values.size()));
    }

    private static List<LogEntry> read(byte[] log) {
        EventLogReader reader = new EventLogReader();
        reader.read(TextFile.decode("log", log, null));
        return reader.entries();
    }

    private int readAndPlan(byte[] log) {
        try {
            return plan(read(log), new String(log, StandardCharsets.UTF_8));
        } catch (BadInputException refused) {
            assertThat(refused.problems().get(0)).startsWith("log:");
            return 0;
        }
    }

    private int plan(List<LogEntry> entries, String input) {
        LogState state = new LogState(Instant.EPOCH);
        entries.forEach(state::apply);
        for (TripState trip : state.trips()) {
            try {
                assertThat(planner.replan(state.graph(trip.request().region()), trip, state.now())
                                .revision()
                                .totals()
                                .fitness())
                        .isFinite();
            } catch (RuntimeException fault) {
                throw new AssertionError(fault + " on " + input, fault);
            }
        }
        return state.trips().size();
    }
}
