package io.itinerant.stream.kafka;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.formats.avro.RecordMapping;
import io.itinerant.formats.avro.WireEvents;
import io.itinerant.formats.avro.WireItineraries;
import io.itinerant.schemas.ItineraryRecord;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.schemas.serde.RegistrySerde;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.stream.message.Rejection;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The values of the public topics, through one schema registry. Thread-safe. */
public final class RecordSerdes {
    private static final Logger LOG = LoggerFactory.getLogger(RecordSerdes.class);
    private static final Duration WAIT_FOR_REGISTRY = Duration.ofSeconds(30);
    private static final RecordMapping<Rejection> REJECTION =
            new RecordMapping<>(Rejection.class, RejectionRecord.getClassSchema());

    private final Topics topics;
    private final Map<Event.Type, Values> events = new EnumMap<>(Event.Type.class);
    private final Values itineraries;
    private final Values rejections;

    /** The values of one topic. Failures are those of {@link RegistrySerde}. */
    private record Values(String topic, Class<? extends SpecificRecord> type, Serde<SpecificRecord> serde) {
        byte[] write(SpecificRecord record) {
            return serde.serializer().serialize(topic, record);
        }

        SpecificRecord read(ConsumerRecord<byte[], byte[]> record) {
            return serde.deserializer().deserialize(topic, record.headers(), record.value());
        }

        /** A serde has no call for this, but it keeps the id that it has looked up for a first record. */
        void resolveSchema() {
            try {
                // Zeros are a valid body of any of our schemas: empty texts and lists, and each union's first branch.
                write(new SpecificDatumReader<>(type)
                        .read(null, DecoderFactory.get().binaryDecoder(new byte[1024], null)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public RecordSerdes(Connection connection) {
        topics = connection.topics();
        BiFunction<String, Class<? extends SpecificRecord>, Values> values = valuesOf(connection);
        for (Event.Type type : Event.Type.values()) {
            events.put(type, values.apply(topics.of(type), WireEvents.classOf(type)));
        }
        itineraries = values.apply(topics.itineraries(), ItineraryRecord.class);
        rejections = values.apply(topics.rejections(), RejectionRecord.class);
    }

    @SuppressWarnings("unchecked") // Each topic is written only with records of its own class.
    private static BiFunction<String, Class<? extends SpecificRecord>, Values> valuesOf(Connection connection) {
        Map<String, String> settings = new HashMap<>(connection.registryProperties());
        settings.put("schema.registry.url", connection.registryUrl());
        if (settings.containsKey(NamedSerde.SETTING)) {
            return (topic, type) -> new Values(topic, type, new NamedSerde(type, settings));
        }
        RegistrySerde<SpecificRecord> own = new RegistrySerde<>();
        own.configure(settings, false);
        return (topic, type) -> new Values(topic, type, (Serde<SpecificRecord>) own.forType(type));
    }

    /** After this, writing an output never waits for the registry. */
    public void resolveOutputSchemas() {
        Instant deadline = Instant.now().plus(WAIT_FOR_REGISTRY);
        while (true) {
            try {
                tryOutputSchemas();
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

    /** One attempt at {@link #resolveOutputSchemas}. */
    public void tryOutputSchemas() {
        itineraries.resolveSchema();
        rejections.resolveSchema();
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

    public byte[] writeRejection(Rejection rejection) {
        return rejections.write(REJECTION.toWire(rejection));
    }

    private Values serdeOf(Event.Type type) {
        return Objects.requireNonNull(events.get(type));
    }
}
