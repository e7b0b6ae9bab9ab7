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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** Reads the time zone of each region from the regions topic, so that a client can make sense of local times. */
public final class RegionZones {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private RegionZones() {}

    /** By region id, as the planner sees them: the newest {@link SourcePosition} wins, and rejected records do not count. */
    public static Map<String, ZoneId> read(Connection connection) {
        InputDecoder decoder = new InputDecoder(connection.topics(), new RecordSerdes(connection)::readEvent);
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        try (KafkaConsumer<byte[], byte[]> consumer = connection.consumer(null)) {
            consumer.assign(Partitions.of(consumer, connection.topics().of(Event.Type.REGION)));
            Partitions.readTo(consumer, consumer.endOffsets(consumer.assignment()), TIMEOUT, records);
        }
        Map<String, ZoneId> zones = new HashMap<>();
        Map<String, SourcePosition> sources = new HashMap<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            // No rejection is published from here, so its time does not matter.
            if (decoder.decode(record, Instant.EPOCH) instanceof InboxMessage.Received received) {
                Event event = received.event();
                SourcePosition held = sources.get(event.id());
                if (held == null || received.source().supersedes(held)) {
                    sources.put(event.id(), received.source().after(held));
                    zones.compute(event.id(), (id, old) -> event instanceof Region region ? region.timeZone() : null);
                }
            }
        }
        return Map.copyOf(zones);
    }
}
