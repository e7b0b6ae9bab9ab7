package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The service as its users run it: real processes on the embedded broker, fed by send and read by watch. */
@Timeout(300)
class ServeTest {
    private static final String REGION = """
            {"region": {"id": "isle", "timeZone": "Asia/Taipei"}}
            {"place": {"region": "isle", "id": "quay", "kind": "WAYPOINT", "location": {"lat": 23.0, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "fort", "kind": "ATTRACTION", "location": {"lat": 23.01, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "park", "kind": "ATTRACTION", "location": {"lat": 23.0, "lon": 120.21}}}
            """;

    private final LocalDate date = LocalDate.now(ZoneOffset.UTC).plusDays(7);

    @TempDir
    Path directory;

    private List<String> connection = List.of();

    private record Result(int status, String out, String err) {}

    @Test
    void aWorkerInAnotherProcessPlansAndRevisionsCarryOnAfterARestart() throws Exception {
        try (ServeProcess planner = embedded("planner")) {
            connectTo(planner);
            try (ServeProcess worker =
                            new ServeProcess(directory, "--role=worker", connection.get(0), connection.get(1));
                    ServeProcess intruder = embedded("all")) {
                assertThat(intruder.status()).isEqualTo(1);
                assertThat(intruder.errors()).hasLineCount(1).contains("is in use by another process");
                assertThat(statusOf(worker.ready("http") + "/health/ready")).isEqualTo(200);

                assertThat(send(REGION).status()).isZero();
                Result refused =
                        send(trip("never", "fort") + trip("bad", "fort").replace("mustVisit", "mustVist"));
                assertThat(refused.status()).isEqualTo(2);
                assertThat(refused.err()).contains(":2", "mustVisit");
                // These times have no offset, and only the regions topic knows the zone.
                String ignored = "{\"clock\": \"2100-01-01T00:00\"}\n";
                assertThat(send(ignored + trip("a", "fort") + trip("b", "park")).status())
                        .isZero();

                List<JsonNode> first = watch("--count=2");
                assertThat(first).map(ServeTest::summary).containsExactlyInAnyOrder("a 1 COMPLETE", "b 1 COMPLETE");
                assertThat(first.get(0).at("/stops/1/startAt").asText())
                        .startsWith(date.toString())
                        .endsWith("+08:00");
                assertThat(worker.stop()).as(worker.errors()).isZero();
            }
            assertThat(planner.stop()).as(planner.errors()).isZero();
            assertThat(planner.errors()).doesNotContain("ERROR", "Exception");
        }
        try (ServeProcess again = embedded("all")) {
            connectTo(again);
            send("{\"closure\": {\"region\": \"isle\", \"id\": \"works\", \"placeIds\": [\"fort\"]}}");
            assertThat(watch("--trip=a", "--count=2"))
                    .map(ServeTest::summary)
                    .containsExactly("a 1 COMPLETE", "a 2 PARTIAL");
            send("{\"remove\": {\"type\": \"trip\", \"region\": \"isle\", \"id\": \"b\"}}");
            assertThat(watch("--trip=isle/b", "--count=2"))
                    .map(ServeTest::summary)
                    .containsExactly("b 1 COMPLETE", "b 2 CANCELLED");
            assertThat(watch("--from=latest", "--count=2"))
                    .map(ServeTest::summary)
                    .containsExactlyInAnyOrder("a 2 PARTIAL", "b 2 CANCELLED");
            assertThat(run("watch", "--topic-prefix=other").err())
                    .hasLineCount(1)
                    .contains("has no topic other.itineraries");
            assertThat(again.stop()).as(again.errors()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serve --role=worker                   | needs the --bootstrap
            serve --bootstrap=127.0.0.1:0         | go together
            serve --http-port=70000               | no port
            serve --partitions=0                  | --partitions must be from 1
            serve --tiles=osm                     | --tiles must be none or a URL
            serve --http-token-file=absent        | names no file
            serve --example --role=worker         | --example needs the API
            serve --topic-prefix=a/b              | --topic-prefix must be
            serve --config=absent.properties      | no such file
            watch --bootstrap=127.0.0.1           | must be HOST:PORT
            watch --registry=127.0.0.1:0          | must start with http
            rejections --since=yesterday          | --since must be an age
            watch --count=0                       | at least 1
            """)
    void badFlagsAreRefusedBeforeAnythingStarts(String line, String advice) {
        Result result = run(line.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }

    @Test
    void aBrokerThatDoesNotAnswerIsOneLine() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            String address = "127.0.0.1:" + silent.getLocalPort();
            connection = List.of("--bootstrap=" + address, "--registry=http://" + address);
            Result result = send(REGION);
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).hasLineCount(1).contains("no Kafka broker answers at " + address);
        }
    }

    @Test
    void anEventTooLargeForTheServiceIsBadInput() throws IOException {
        connection = List.of("--bootstrap=127.0.0.1:0", "--registry=http://127.0.0.1:0");
        String sights =
                IntStream.range(0, 500).mapToObj(i -> i + "城".repeat(200)).collect(Collectors.joining("\", \""));
        Result result = send(REGION + trip("big", sights));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("isle/big", "over the service's limit");
    }

    private ServeProcess embedded(String role) throws IOException {
        return new ServeProcess(directory, "--role=" + role, "--data=kept", "--kafka-port=0", "--registry-port=0");
    }

    private void connectTo(ServeProcess service) throws IOException {
        connection = List.of("--bootstrap=" + service.ready("bootstrap"), "--registry=" + service.ready("registry"));
    }

    private String trip(String id, String sight) {
        return """
                {"trip": {"region": "isle", "id": "%s", "origin": {"placeId": "quay"}, "mustVisit": ["%s"], \
                "meals": [], "startAt": "%sT09:00:00", "endBy": "%sT17:00:00"}}
                """.formatted(id, sight, date, date);
    }

    private Result send(String log) throws IOException {
        return run(
                "send",
                Files.writeString(Files.createTempFile(directory, "events", ".jsonl"), log)
                        .toString());
    }

    private List<JsonNode> watch(String... flags) throws IOException {
        Result result = run(
                Stream.concat(Stream.of("watch", "--json"), Stream.of(flags)).toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(result.out())
                .readAll();
    }

    private Result run(String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = InProcess.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(words), connection.stream()).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    private static String summary(JsonNode itinerary) {
        return itinerary.path("tripId").asText() + " " + itinerary.path("revision") + " "
                + itinerary.path("status").asText();
    }

    private static int statusOf(String url) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
