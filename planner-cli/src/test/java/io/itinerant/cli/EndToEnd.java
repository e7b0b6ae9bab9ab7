package io.itinerant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.stream.kafka.Connection;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;

/** One scenario for any Kafka and registry: a planner and a worker plan a trip, replan it and refuse a record. */
record EndToEnd(String bootstrap, String registry, Path directory) {
    private static final String ODD_KEY = "isle/\033[2J\nforged";
    private static final String EVENTS = """
            {"region": {"id": "isle", "timeZone": "Asia/Taipei"}}
            {"place": {"region": "isle", "id": "quay", "kind": "WAYPOINT", "location": {"lat": 23.0, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "fort", "kind": "ATTRACTION", "location": {"lat": 23.01, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "inn", "kind": "RESTAURANT", "location": {"lat": 23.0, "lon": 120.21}, \
            "openingHours": "when the cook is in"}}
            """;
    private static final String TRIP = """
            {"trip": {"region": "isle", "id": "a", "origin": {"placeId": "quay"}, "mustVisit": ["fort"], \
            "meals": [], "startAt": "DAYT09:00:00+08:00", "endBy": "DAYT17:00:00+08:00"}}
            """;

    void run() throws Exception {
        try (ServeProcess planner = serve("planner");
                ServeProcess worker = serve("worker")) {
            String plannerUrl = planner.ready("http");
            String workerUrl = worker.ready("http");
            assertThat(get(plannerUrl + "/health/ready")).contains("UP");
            assertThat(command("rejections")).isEmpty();

            send(EVENTS);
            awaitMetrics(plannerUrl, "itinerant_planner_tasks 1.0");
            // The planner logs the inn's hours once it has the places before it.
            await().atMost(Duration.ofMinutes(1)).until(() -> planner.errors().contains("inn"));
            send(TRIP.replace("DAY", LocalDate.now(ZoneOffset.UTC).plusDays(7).toString()));
            assertThat(statuses(1)).containsExactly("COMPLETE");
            try (var producer = Connection.of(bootstrap, registry).producer()) {
                producer.send(new ProducerRecord<>(
                                "itinerant.places", ODD_KEY.getBytes(UTF_8), "{\"id\": 1}".getBytes(UTF_8)))
                        .get();
            }
            send("{\"closure\": {\"region\": \"isle\", \"id\": \"works\", \"placeIds\": [\"fort\"]}}");
            assertThat(statuses(2)).containsExactly("COMPLETE", "PARTIAL");

            checkRejections();
            checkMetrics(plannerUrl, workerUrl);
            assertThat(worker.stop()).as(worker.errors()).isZero();
            assertThat(planner.stop()).as(planner.errors()).isZero();
            assertThat(json(planner.errors()))
                    .hasSize((int) planner.errors().lines().count())
                    .anyMatch(entry -> entry.path("level").asText().equals("WARN")
                            && entry.path("message").asText().contains("inn"));
        }
    }

    private void checkRejections() throws IOException {
        String listed = await().atMost(Duration.ofMinutes(1))
                .until(() -> command("rejections", "--since=1h"), text -> !text.isEmpty());
        assertThat(listed)
                .contains("itinerant.places, partition 0", "key    isle/?[2J forged\n", "value  {\"id\": 1}\n");
        assertThat(json(command("rejections", "--json")))
                .map(rejection -> rejection.path("key").asText())
                .containsExactly(ODD_KEY);
        assertThat(command("rejections", "--since=2200-01-01T00:00Z")).isEmpty();
    }

    private static void checkMetrics(String plannerUrl, String workerUrl) throws Exception {
        awaitMetrics(
                plannerUrl,
                "itinerant_live_trips 1.0",
                "itinerant_job_backlog{state=\"waiting\"} 0.0",
                "itinerant_job_backlog{state=\"in_flight\"} 0.0",
                "itinerant_revisions_total{status=\"PARTIAL\"} 1.0",
                "itinerant_closure_to_revision_seconds_count 1",
                "itinerant_closure_to_revision_seconds_bucket{le=\"300.0\"} 1",
                "itinerant_planning_failures_total 0.0");
        assertThat(get(plannerUrl + "/metrics"))
                .containsPattern("itinerant_rejections_total\\{code=\"\\w+\"} 1.0")
                .doesNotContain("isle", "itinerant_solve");
        assertThat(get(workerUrl + "/metrics"))
                .containsPattern("itinerant_solve_seconds_count\\{outcome=\"solved\"} [2-9]")
                .contains("itinerant_worker_queued_jobs 0.0", "itinerant_ready{role=\"worker\"} 1.0")
                .doesNotContain("itinerant_live_trips");
    }

    private static void awaitMetrics(String url, String... lines) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(get(url + "/metrics").lines()).contains(lines));
    }

    private ServeProcess serve(String role) throws IOException {
        return new ServeProcess(
                directory,
                Map.of("ITINERANT_LOG_FORMAT", "json"),
                "--role=" + role,
                "--partitions=1",
                "--bootstrap=" + bootstrap,
                "--registry=" + registry);
    }

    private void send(String log) throws IOException {
        command(
                "send",
                Files.writeString(directory.resolve("events.jsonl"), log).toString());
    }

    private List<String> statuses(int count) throws IOException {
        return json(command("watch", "--json", "--count=" + count)).stream()
                .map(itinerary -> itinerary.path("status").asText())
                .toList();
    }

    private String command(String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of(words), Stream.of("--bootstrap=" + bootstrap, "--registry=" + registry))
                .toArray(String[]::new);
        int status = InProcess.run(new PrintWriter(out), new PrintWriter(err), line);
        assertThat(status).as(err.toString()).isZero();
        return out.toString();
    }

    private static List<JsonNode> json(String lines) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(lines)
                .readAll();
    }

    private static String get(String url) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
