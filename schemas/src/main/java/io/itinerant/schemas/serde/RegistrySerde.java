package io.itinerant.schemas.serde;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Record values in Confluent's wire format. Writes a zero byte, the schema's id and the Avro body. Reads that form, and
 * also a bare body whose schema is named in the {@link #SCHEMA_HEADER}. Null, a tombstone, stays null both ways.
 *
 * <p>Thread-safe. The registry is asked once for each topic written and each schema read. Reading throws {@link
 * UndecodableRecordException} when the record is at fault; either way throws {@link RegistryUnavailableException} when
 * the registry is.
 */
public final class RegistrySerde<T extends SpecificRecord> implements Serde<T> {
    public static final String SCHEMA_HEADER = "__value_schema_id";

    private static final byte ID_FORM = 0;
    private static final byte GUID_FORM = 1;
    private static final int MOST_CACHED_SCHEMAS = 1_000;

    private final AvroBodies<T> bodies;
    private final SchemaRegistry registry;
    private final Map<String, Integer> idsByTopic = new ConcurrentHashMap<>();
    private final Map<Object, Schema> writerSchemas = new ConcurrentHashMap<>();

    public RegistrySerde(Class<T> type, SchemaRegistry registry) {
        this.bodies = new AvroBodies<>(type);
        this.registry = registry;
    }

    /** The id that values on this topic are written under. Call it at start-up, and writing never waits. */
    public int resolveId(String topic) {
        Integer id = idsByTopic.get(topic);
        if (id == null) {
            id = registry.idOf(topic + "-value", bodies.schema());
            idsByTopic.put(topic, id);
        }
        return id;
    }

    public byte[] write(String topic, T record) {
        byte[] body = bodies.write(record);
        return ByteBuffer.allocate(1 + Integer.BYTES + body.length)
                .put(ID_FORM)
                .putInt(resolveId(topic))
                .put(body)
                .array();
    }

    public T read(@Nullable Headers headers, byte[] value) {
        ByteBuffer body = ByteBuffer.wrap(value);
        Header header = headers == null ? null : headers.lastHeader(SCHEMA_HEADER);
        Schema written = header == null || header.value() == null
                ? writerSchema(body, "the value")
                : writerSchema(ByteBuffer.wrap(header.value()), "the header " + SCHEMA_HEADER);
        return bodies.read(written, body);
    }

    @Override
    public Serializer<T> serializer() {
        return new Serializer<>() {
            @Override
            public byte @Nullable [] serialize(String topic, @Nullable T record) {
                return record == null ? null : write(topic, record);
            }

            @Override
            public byte @Nullable [] serialize(String topic, @Nullable Headers headers, @Nullable T record) {
                // Kafka Streams hands an input's headers on, and readers would prefer its schema to ours.
                if (headers != null) {
                    headers.remove(SCHEMA_HEADER);
                }
                return serialize(topic, record);
            }
        };
    }

    @Override
    public Deserializer<T> deserializer() {
        return new Deserializer<>() {
            @Override
            public @Nullable T deserialize(String topic, byte @Nullable [] value) {
                return value == null ? null : read(null, value);
            }

            @Override
            public @Nullable T deserialize(String topic, @Nullable Headers headers, byte @Nullable [] value) {
                return value == null ? null : read(headers, value);
            }
        };
    }

    private Schema writerSchema(ByteBuffer bytes, String where) {
        Object id = schemaId(bytes, where);
        Schema schema = writerSchemas.get(id);
        if (schema == null) {
            schema = id instanceof UUID guid ? registry.byGuid(guid) : registry.byId((Integer) id);
            if (writerSchemas.size() >= MOST_CACHED_SCHEMAS) {
                writerSchemas.clear();
            }
            writerSchemas.put(id, schema);
        }
        return schema;
    }

    private static Object schemaId(ByteBuffer bytes, String where) {
        try {
            byte form = bytes.get();
            if (form == GUID_FORM) {
                return new UUID(bytes.getLong(), bytes.getLong());
            }
            if (form != ID_FORM) {
                throw UndecodableRecordException.badBytes(String.format(
                        Locale.ROOT,
                        "%s starts with the byte 0x%02x and so names no schema; write Avro with a schema registry's serializer",
                        where,
                        form));
            }
            int id = bytes.getInt();
            if (id < 0) {
                throw UndecodableRecordException.badBytes(where + " names a negative schema id");
            }
            return id;
        } catch (BufferUnderflowException e) {
            throw UndecodableRecordException.badBytes(where + " is too short to name a schema");
        }
    }
}
