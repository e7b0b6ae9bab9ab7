package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.search.SearchSettings;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.ServiceSettings;
import io.itinerant.stream.kafka.Connection;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** A tiny region, and the commands run against a connection by way of a properties file. */
record Isle(Connection connection, Path directory) {
    static final String REGION = """
            {"region": {"id": "isle", "timeZone": "UTC"}}
            {"place": {"region": "isle", "id": "quay", "kind": "WAYPOINT", "location": {"lat": 23.0, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "fort", "kind": "ATTRACTION", "location": {"lat": 23.01, "lon": 120.2}}}
            """;

    record Result(int status, String out, String err) {}

    static String trip(String id) {
        LocalDate date = LocalDate.now(ZoneOffset.UTC).plusDays(7);
        return """
                {"trip": {"region": "isle", "id": "%s", "origin": {"placeId": "quay"}, "mustVisit": ["fort"], \
                "meals": [], "startAt": "%sT09:00:00Z", "endBy": "%sT17:00:00Z"}}
                """.formatted(id, date, date);
    }

    PlannerService serve() {
        return PlannerService.start(ServiceSettings.of(connection, directory.resolve("state"))
                .withPartitions(2)
                .withSearch(SearchSettings.defaults().withGenerations(3).withThreads(1)));
    }

    void send(String log) throws IOException {
        Result sent = run(
                "send",
                Files.writeString(directory.resolve("events.jsonl"), log).toString());
        assertThat(sent.status()).as(sent.err()).isZero();
    }

    Result run(String... words) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = InProcess.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(words), Stream.of(flags())).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    String[] flags() throws IOException {
        Map<String, String> settings = new HashMap<>(connection.kafkaProperties());
        settings.putAll(connection.registryProperties());
        settings.put("bootstrap.servers", connection.bootstrap());
        settings.put("schema.registry.url", connection.registryUrl());
        Properties properties = new Properties();
        properties.putAll(settings);
        StringWriter text = new StringWriter();
        properties.store(text, null);
        Path file = Files.writeString(Files.createTempFile(directory, "client", ".properties"), text.toString());
        return new String[] {
            "--config=" + file, "--topic-prefix=" + connection.topics().prefix()
        };
    }
}
