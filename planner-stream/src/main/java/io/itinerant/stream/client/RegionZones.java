package io.itinerant.stream.client;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Region;
import io.itinerant.schemas.serde.UndecodableRecordException;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.wire.Keys;
import io.itinerant.stream.wire.WireEvents;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads the time zone of each region from the regions topic, so that a client can make sense of local times. */
public final class RegionZones {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Map<String, ZoneId> zones = new HashMap<>();
    private final Map<String, Long> timestamps = new HashMap<>();

    private RegionZones() {}

    /** By region id, as the planner sees them: the greater timestamp wins, and rejected records do not count. */
    public static Map<String, ZoneId> read(Connection connection) {
        String topic = connection.topics().of(Event.Type.REGION);
        RegionZones found = new RegionZones();
        RecordSerdes serdes = new RecordSerdes(connection);
        try (KafkaConsumer<byte[], byte[]> consumer = connection.consumer(null)) {
            consumer.assign(consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList());
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            Instant deadline = Instant.now().plus(PATIENCE);
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                if (Instant.now().isAfter(deadline)) {
                    throw new KafkaException("Could not read " + topic + " to its end in time");
                }
                consumer.poll(Duration.ofMillis(50)).forEach(record -> found.take(record, serdes));
            }
        }
        return Map.copyOf(found.zones);
    }

    private void take(ConsumerRecord<byte[], byte[]> record, RecordSerdes serdes) {
        Event event;
        try {
            String key = Keys.text(record.key());
            event = record.value() == null
                    ? Keys.removal(Event.Type.REGION, key)
                    : WireEvents.toDomain(serdes.readEvent(record));
            Keys.check(key, event);
        } catch (InvalidFieldException | UndecodableRecordException rejectedByThePlannerToo) {
            return;
        }
        if (record.timestamp() >= timestamps.getOrDefault(event.id(), Long.MIN_VALUE)) {
            timestamps.put(event.id(), record.timestamp());
            zones.compute(event.id(), (id, old) -> event instanceof Region region ? region.timeZone() : null);
        }
    }
}
