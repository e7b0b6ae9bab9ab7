package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Region;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.client.RegionZones;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.KafkaFutures;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.wire.Topics;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A region is on one partition and its tombstone on another, in topics that are compacted at once. */
@Timeout(180)
@ExtendWith(SharedPlatform.class)
class CompactionEndToEndTest {
    private static final Map<String, String> EAGER = Map.of(
            "cleanup.policy", "compact",
            "delete.retention.ms", "0",
            "segment.ms", "1",
            "min.cleanable.dirty.ratio", "0");

    @TempDir
    Path directory;

    @Test
    void aRemovalOutlastsCompactionOnceTheServiceHasRun(Platform platform) throws Exception {
        Connection served = platform.open().withTopics(new Topics("compacted"));
        Connection unserved = platform.open().withTopics(new Topics("untended"));
        List<Connection> both = List.of(served, unserved);
        platform.admin()
                .createTopics(both.stream()
                        .map(connection -> new NewTopic(regions(connection), 2, (short) 1).configs(EAGER))
                        .toList())
                .all()
                .get();
        try (PlannerService service = new Isle(served, directory).serve()) {
            service.awaitReady(Duration.ofMinutes(1));
        }

        try (Producer<byte[], byte[]> producer = served.producer()) {
            for (Connection connection : both) {
                byte[] region = new RecordSerdes(connection)
                        .writeEvent(Region.of("isle", ZoneId.of("UTC"), Region.Travel.LINKS));
                send(producer, connection, 0, "isle", region);
                send(producer, connection, 1, "isle", null);
            }
            await("the region to come back where nothing keeps its tombstone")
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> {
                        // The segment that is being written is never compacted.
                        both.forEach(connection -> send(producer, connection, 1, "other", null));
                        return RegionZones.read(unserved).containsKey("isle");
                    });
        }

        assertThat(RegionZones.read(served)).isEmpty();
        for (Event.Type type :
                List.of(Event.Type.REGION, Event.Type.PLACE, Event.Type.LINK, Event.Type.CLOSURE, Event.Type.TRIP)) {
            ConfigResource topic = new ConfigResource(
                    ConfigResource.Type.TOPIC, served.topics().of(type));
            String millis = platform.admin()
                    .describeConfigs(List.of(topic))
                    .all()
                    .get()
                    .get(topic)
                    .get("delete.retention.ms")
                    .value();
            assertThat(Duration.ofMillis(Long.parseLong(millis)))
                    .as(topic.name())
                    .hasDays(36_525);
        }
    }

    private static void send(
            Producer<byte[], byte[]> producer, Connection connection, int partition, String key, byte[] value) {
        KafkaFutures.sendAll(
                producer,
                List.of(new ProducerRecord<>(
                        regions(connection), partition, key.getBytes(StandardCharsets.UTF_8), value)));
    }

    private static String regions(Connection connection) {
        return connection.topics().of(Event.Type.REGION);
    }
}
