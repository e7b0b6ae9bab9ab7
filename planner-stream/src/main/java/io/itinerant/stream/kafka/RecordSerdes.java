package io.itinerant.stream.kafka;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.ItineraryRecord;
import io.itinerant.schemas.RejectionRecord;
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
import java.util.function.BiFunction;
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
    private final Map<Event.Type, ValueSerde> events = new EnumMap<>(Event.Type.class);
    private final ValueSerde itineraries;
    private final ValueSerde rejections;

    public RecordSerdes(Connection connection) {
        this(connection.topics(), serdesOf(connection));
    }

    public RecordSerdes(Topics topics, SchemaRegistry registry) {
        this(topics, (topic, type) -> ValueSerde.builtIn(topic, type, registry));
    }

    private RecordSerdes(Topics topics, BiFunction<String, Class<? extends SpecificRecord>, ValueSerde> serdes) {
        this.topics = topics;
        for (Event.Type type : Event.Type.values()) {
            events.put(type, serdes.apply(topics.of(type), WireEvents.classOf(type)));
        }
        itineraries = serdes.apply(topics.itineraries(), ItineraryRecord.class);
        rejections = serdes.apply(topics.rejections(), RejectionRecord.class);
    }

    private static BiFunction<String, Class<? extends SpecificRecord>, ValueSerde> serdesOf(Connection connection) {
        Map<String, String> settings = new HashMap<>(connection.registryProperties());
        settings.put("schema.registry.url", connection.registryUrl());
        if (settings.containsKey(NamedSerde.SETTING)) {
            return (topic, type) -> new NamedSerde(topic, type, settings);
        }
        SchemaRegistry registry = SchemaRegistry.connect(settings);
        return (topic, type) -> ValueSerde.builtIn(topic, type, registry);
    }

    /** After this, writing an output never waits for the registry. */
    public void resolveOutputSchemas() {
        Instant deadline = Instant.now().plus(WAIT_FOR_REGISTRY);
        while (true) {
            try {
                itineraries.prepare();
                rejections.prepare();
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
        return serdeOf(event.type()).write(WireEvents.toWire(event));
    }

    public SpecificRecord readEvent(ConsumerRecord<byte[], byte[]> record) {
        return serdeOf(topics.typeOf(record.topic())).read(record);
    }

    public byte[] writeItinerary(Itinerary itinerary) {
        return itineraries.write(WireItineraries.toWire(itinerary));
    }

    public Itinerary readItinerary(ConsumerRecord<byte[], byte[]> record) {
        return WireItineraries.toDomain((ItineraryRecord) itineraries.read(record));
    }

    public RejectionRecord readRejection(ConsumerRecord<byte[], byte[]> record) {
        return (RejectionRecord) rejections.read(record);
    }

    public byte[] writeRejection(RejectionRecord rejection) {
        return rejections.write(rejection);
    }

    private ValueSerde serdeOf(Event.Type type) {
        return Objects.requireNonNull(events.get(type));
    }
}
