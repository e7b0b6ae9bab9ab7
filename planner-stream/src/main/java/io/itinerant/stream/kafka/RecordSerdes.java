package io.itinerant.stream.kafka;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.ItineraryRecord;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.schemas.serde.RegistrySerde;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.SchemaRegistry;
import io.itinerant.stream.wire.Topics;
import io.itinerant.stream.wire.WireEvents;
import io.itinerant.stream.wire.WireItineraries;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The values of the public topics, through one schema registry. Thread-safe. */
public final class RecordSerdes {
    private static final Logger LOG = LoggerFactory.getLogger(RecordSerdes.class);
    private static final Duration WAIT_FOR_REGISTRY = Duration.ofSeconds(30);

    private final Topics topics;
    private final Map<Event.Type, EventSerde<?>> events = new EnumMap<>(Event.Type.class);
    private final RegistrySerde<ItineraryRecord> itineraries;
    private final RegistrySerde<RejectionRecord> rejections;

    private record EventSerde<T extends SpecificRecord>(Class<T> type, RegistrySerde<T> serde) {
        EventSerde(Class<T> type, SchemaRegistry registry) {
            this(type, new RegistrySerde<>(type, registry));
        }

        byte[] write(String topic, SpecificRecord record) {
            return serde.write(topic, type.cast(record));
        }
    }

    public RecordSerdes(Connection connection) {
        this(connection.topics(), registryOf(connection));
    }

    public RecordSerdes(Topics topics, SchemaRegistry registry) {
        this.topics = topics;
        for (Event.Type type : Event.Type.values()) {
            events.put(type, new EventSerde<>(WireEvents.classOf(type), registry));
        }
        itineraries = new RegistrySerde<>(ItineraryRecord.class, registry);
        rejections = new RegistrySerde<>(RejectionRecord.class, registry);
    }

    private static SchemaRegistry registryOf(Connection connection) {
        Map<String, String> settings = new HashMap<>(connection.registryProperties());
        settings.put("schema.registry.url", connection.registryUrl());
        return SchemaRegistry.connect(settings);
    }

    /** After this, writing an output never waits for the registry. */
    public void resolveOutputSchemas() {
        Instant deadline = Instant.now().plus(WAIT_FOR_REGISTRY);
        while (true) {
            try {
                itineraries.resolveId(topics.itineraries());
                rejections.resolveId(topics.rejections());
                return;
            } catch (RegistryUnavailableException e) {
                if (Instant.now().isAfter(deadline) || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                LOG.warn("Waiting for the schema registry: {}", e.getMessage());
                Utils.sleep(2_000);
            }
        }
    }

    public byte[] writeEvent(Event event) {
        return serdeOf(event.type()).write(topics.of(event.type()), WireEvents.toWire(event));
    }

    public SpecificRecord readEvent(ConsumerRecord<byte[], byte[]> record) {
        return serdeOf(topics.typeOf(record.topic())).serde().read(record.headers(), record.value());
    }

    public byte[] writeItinerary(Itinerary itinerary) {
        return itineraries.write(topics.itineraries(), WireItineraries.toWire(itinerary));
    }

    public Itinerary readItinerary(ConsumerRecord<byte[], byte[]> record) {
        return WireItineraries.toDomain(itineraries.read(record.headers(), record.value()));
    }

    public RejectionRecord readRejection(ConsumerRecord<byte[], byte[]> record) {
        return rejections.read(record.headers(), record.value());
    }

    public byte[] writeRejection(RejectionRecord rejection) {
        return rejections.write(topics.rejections(), rejection);
    }

    private EventSerde<?> serdeOf(Event.Type type) {
        return Objects.requireNonNull(events.get(type));
    }
}
