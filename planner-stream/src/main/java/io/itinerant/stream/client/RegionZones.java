package io.itinerant.stream.client;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Region;
import io.itinerant.stream.intake.InputDecoder;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Partitions;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.SourcePosition;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads the time zone of each region from the regions topic, so that a client can make sense of local times. */
public final class RegionZones {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Map<String, ZoneId> zones = new HashMap<>();
    private final Map<String, SourcePosition> stamps = new HashMap<>();

    private RegionZones() {}

    /** By region id, as the planner sees them: the newest {@link SourcePosition} wins, and rejected records do not count. */
    public static Map<String, ZoneId> read(Connection connection) {
        String topic = connection.topics().of(Event.Type.REGION);
        RegionZones found = new RegionZones();
        InputDecoder decoder = new InputDecoder(connection.topics(), new RecordSerdes(connection)::readEvent);
        try (KafkaConsumer<byte[], byte[]> consumer = connection.consumer(null)) {
            consumer.assign(Partitions.of(consumer, topic));
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            Instant deadline = Instant.now().plus(PATIENCE);
            while (!Partitions.hasReached(consumer, ends)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new KafkaException("Could not read " + topic + " to its end in time");
                }
                // No rejection is published from here, so its time does not matter.
                consumer.poll(Duration.ofMillis(50))
                        .forEach(record -> found.take(decoder.decode(record, Instant.EPOCH)));
            }
        }
        return Map.copyOf(found.zones);
    }

    private void take(InboxMessage decoded) {
        if (decoded instanceof InboxMessage.Received received) {
            Event event = received.event();
            SourcePosition held = stamps.get(event.id());
            if (held == null || received.source().supersedes(held)) {
                stamps.put(event.id(), received.source().after(held));
                zones.compute(event.id(), (id, old) -> event instanceof Region region ? region.timeZone() : null);
            }
        }
    }
}
