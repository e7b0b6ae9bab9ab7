package io.itinerant.schemas.serde;

import io.itinerant.schemas.ItineraryRecord;
import io.itinerant.schemas.TripEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.data.TimeConversions;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.AvroGenerated;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;
import org.apache.kafka.common.errors.SerializationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plain Avro bytes of one generated class, with no schema id around them. Thread-safe. */
final class AvroBodies<T extends SpecificRecord> {
    private static final String NAMESPACE = "io.itinerant.schemas";

    private static final ClassSecurityValidator.ClassSecurityPredicate GENERATED =
            type -> type.getPackageName().equals(NAMESPACE) && type.isAnnotationPresent(AvroGenerated.class);

    private static final Logger LOG = LoggerFactory.getLogger(AvroBodies.class);

    private final Set<Schema> writers = ConcurrentHashMap.newKeySet();
    private final Class<T> type;
    private final SpecificData model;
    private final Schema schema;
    private final SpecificDatumWriter<T> writer;

    AvroBodies(Class<T> type) {
        trustGeneratedClasses();
        this.type = type;
        model = new SpecificData(type.getClassLoader());
        model.addLogicalTypeConversion(new TimeConversions.TimestampMillisConversion());
        model.addLogicalTypeConversion(new TimeConversions.DateConversion());
        // The plain reader fails on the value that does not resolve; the fast one compiles all of a foreign schema.
        model.setFastReaderEnabled(false);
        schema = model.getSchema(type);
        writer = new SpecificDatumWriter<>(schema, model);
    }

    static synchronized void trustGeneratedClasses() {
        ClassSecurityValidator.ClassSecurityPredicate trusted = ClassSecurityValidator.getGlobal();
        if (!trusted.isTrusted(TripEvent.class) || !trusted.isTrusted(ItineraryRecord.class)) {
            ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(trusted, GENERATED));
        }
    }

    /** The generated class that has this schema's name. */
    static Class<? extends SpecificRecord> classOf(Schema written) {
        trustGeneratedClasses();
        Class<?> type = written.getType() == Schema.Type.RECORD && NAMESPACE.equals(written.getNamespace())
                ? SpecificData.getForClass(TripEvent.class).getClass(written)
                : null;
        if (type == null || !SpecificRecord.class.isAssignableFrom(type)) {
            throw UndecodableRecordException.badBytes("the value is a " + written.getFullName()
                    + ", which is none of Itinerant's records; give the serde the class to read it as");
        }
        return type.asSubclass(SpecificRecord.class);
    }

    Schema schema() {
        return schema;
    }

    byte[] write(SpecificRecord record) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try {
            writer.write(type.cast(record), EncoderFactory.get().directBinaryEncoder(bytes, null));
        } catch (IOException | RuntimeException e) {
            throw new SerializationException("Cannot write a " + schema.getName() + ": " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads what is left of the buffer, resolving the writer's schema to ours.
     *
     * @throws UndecodableRecordException if the bytes do not fit the writer's schema, or that does not fit ours
     */
    T read(Schema written, ByteBuffer body) {
        // Avro resolves records by their fields alone, and would read a place as a closure.
        if (written.getType() != Schema.Type.RECORD
                || (NAMESPACE.equals(written.getNamespace())
                        && !written.getName().equals(schema.getName()))) {
            throw UndecodableRecordException.badBytes(
                    "the value is a " + written.getName() + ", but must be a " + schema.getName());
        }
        BodyCheck.run(written, body);
        List<String> foreign = writers.add(written) ? ForeignFields.of(written, schema) : List.of();
        if (!foreign.isEmpty()) {
            LOG.warn(
                    "A writer's schema has fields that {} lacks, so they have no effect: {}",
                    schema.getName(),
                    foreign);
        }
        byte[] bytes = new byte[body.remaining()];
        body.duplicate().get(bytes);
        try {
            return type.cast(new SpecificDatumReader<>(written, schema, model)
                    .read(null, DecoderFactory.get().binaryDecoder(bytes, null)));
        } catch (IOException | RuntimeException e) {
            throw UndecodableRecordException.at(
                    SchemaMismatch.field(schema, written),
                    "the writer's schema does not fit " + schema.getName() + ": " + e.getMessage());
        }
    }
}
