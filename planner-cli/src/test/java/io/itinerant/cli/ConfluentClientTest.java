package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.schemas.TripEvent;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Confluent's JavaScript client makes and reads the values, and librdkafka produces them. */
@Timeout(240)
@ExtendWith(SharedPlatform.class)
class ConfluentClientTest {
    private static final String SCHEMA_HEADER = "__value_schema_id";
    /** Of two partitions, CRC-32 gives this key one and the Java client's murmur2 the other. */
    private static final String TRIP = "b";

    private final ObjectMapper json = new ObjectMapper();
    private final Instant start =
            Instant.now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(7).plusHours(9));

    @TempDir
    Path directory;

    @BeforeAll
    static void requireTools() {
        Tools.requireProgram("node");
        Tools.requireProgram("kcat");
        Tools.require(Files.isDirectory(Path.of("../node_modules/@confluentinc")), "the packages of 'npm ci'");
    }

    @Test
    void withTheEmbeddedRegistryAndTheGuidHeader(Platform platform) throws Exception {
        converse(platform.open().withTopics(new Topics("node")), true);
    }

    @Test
    void withApicurio(Platform platform) throws Exception {
        try (ApicurioProcess apicurio = new ApicurioProcess(directory)) {
            converse(
                    Connection.of(platform.open().bootstrap(), apicurio.url()).withTopics(new Topics("apicurio")),
                    false);
        }
    }

    private void converse(Connection connection, boolean guidHeader) throws Exception {
        String requests = connection.topics().named("trip-requests");
        String closures = connection.topics().named("closures");
        String key = "isle/" + TRIP;
        Map<String, Object> closure = Map.of("region", "isle", "id", "works", "placeIds", List.of("fort"));
        Isle isle = new Isle(connection, directory);
        try (PlannerService service = isle.serve();
                Producer<byte[], byte[]> java = connection.producer()) {
            isle.send(Isle.REGION);
            JsonNode encoded = node(
                    connection,
                    List.of(
                            encoding(requests, older(schema("trip")), trip("older"), false),
                            encoding(requests, schema("trip"), trip("released"), false),
                            encoding(requests, newer(schema("trip")), trip("newer"), guidHeader),
                            encoding(closures, schema("closure"), closure, false)));
            service.awaitReady(Duration.ofMinutes(2));

            for (int i = 0; i < 2; i++) {
                kcat(connection, requests, key, encoded.get(i));
                service.awaitQuiet(Duration.ofMinutes(1));
            }
            ProducerRecord<byte[], byte[]> newer = new ProducerRecord<>(
                    requests,
                    key.getBytes(StandardCharsets.UTF_8),
                    encoded.at("/2/value").binaryValue());
            if (guidHeader) {
                assertThat(encoded.at("/2/header").binaryValue()).hasSize(17);
                newer.headers().add(SCHEMA_HEADER, encoded.at("/2/header").binaryValue());
            }
            java.send(newer).get();
            service.awaitQuiet(Duration.ofMinutes(1));
            kcat(connection, closures, "isle/works", encoded.get(3));
            service.awaitQuiet(Duration.ofMinutes(1));
        }

        assertThat(read(connection, requests, 3)).map(ConsumerRecord::partition).contains(0, 1);
        List<ConsumerRecord<byte[], byte[]>> published =
                read(connection, connection.topics().itineraries(), 4);
        assertThat(published).allMatch(record -> record.headers().lastHeader(SCHEMA_HEADER) == null);
        JsonNode itineraries = node(
                connection,
                published.stream()
                        .map(record -> Map.<String, Object>of("topic", record.topic(), "value", record.value()))
                        .toList());
        assertThat(itineraries)
                .map(plan ->
                        plan.path("revision") + " " + plan.path("requestId").asText() + " "
                                + plan.path("status").asText())
                .containsExactly("1 older COMPLETE", "2 released COMPLETE", "3 newer COMPLETE", "4 newer PARTIAL");
        assertThat(itineraries.at("/0/stops/1/placeId").asText()).isEqualTo("fort");
        assertThat(itineraries.at("/0/stops/0/arriveAt").asLong()).isEqualTo(start.toEpochMilli());
        assertThat(itineraries.at("/3/skipped/0/reason").asText()).isEqualTo("CLOSED");
    }

    private Map<String, Object> trip(String requestId) {
        return Map.of(
                "region",
                "isle",
                "id",
                TRIP,
                "requestId",
                requestId,
                "origin",
                Map.of("placeId", "quay"),
                "startAt",
                start.toEpochMilli(),
                "endBy",
                start.plus(Duration.ofHours(8)).toEpochMilli(),
                "mustVisit",
                List.of("fort"),
                "meals",
                List.of());
    }

    private static Map<String, Object> encoding(
            String topic, JsonNode schema, Map<String, Object> record, boolean guid) {
        return Map.of("topic", topic, "schema", schema.toString(), "record", record, "guidHeader", guid);
    }

    private ObjectNode schema(String name) throws IOException {
        try (InputStream file = TripEvent.class.getResourceAsStream(name + ".avsc")) {
            return (ObjectNode) json.readTree(file);
        }
    }

    private static ObjectNode older(ObjectNode schema) {
        Set<String> unknown = Set.of("mode", "wishes", "budget", "weights", "search");
        ((ArrayNode) schema.get("fields"))
                .removeIf(field -> unknown.contains(field.path("name").asText()));
        return schema;
    }

    private static ObjectNode newer(ObjectNode schema) {
        ((ArrayNode) schema.get("fields"))
                .insertObject(1)
                .put("name", "loyalty")
                .put("type", "string")
                .put("default", "gold");
        return schema;
    }

    private JsonNode node(Connection connection, List<Map<String, Object>> tasks) throws Exception {
        return json.readTree(Tools.run(
                directory,
                json.writeValueAsString(tasks),
                "node",
                "src/test/js/confluent-client.js",
                connection.registryUrl()));
    }

    private void kcat(Connection connection, String topic, String key, JsonNode encoded) throws Exception {
        Path value =
                Files.write(directory.resolve("value"), encoded.path("value").binaryValue());
        Tools.run(
                directory,
                "",
                "kcat",
                "-F",
                Files.writeString(directory.resolve("kcat.conf"), "acks=all\n").toString(),
                "-P",
                "-b",
                connection.bootstrap(),
                "-t",
                topic,
                "-k",
                key,
                value.toString());
    }

    private static List<ConsumerRecord<byte[], byte[]>> read(Connection connection, String topic, int count) {
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        Instant deadline = Instant.now().plusSeconds(30);
        try (Consumer<byte[], byte[]> consumer = connection.consumer(null)) {
            consumer.assign(List.of(new TopicPartition(topic, 0), new TopicPartition(topic, 1)));
            while (records.size() < count && Instant.now().isBefore(deadline)) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
        }
        return records;
    }
}
