package io.itinerant.stream.kafka;

import io.itinerant.schemas.serde.AvroBodies;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.UndecodableRecordException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.InvalidNumberEncodingException;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.utils.Utils;

/**
 * A serde class that a setting names, such as Confluent's {@code SpecificAvroSerde}. Its exceptions are reported by
 * class alone, since their messages may repeat the registry's address with its password.
 */
final class NamedSerde implements ValueSerde {
    static final String SETTING = "schema.registry.serde";

    private static final String PREFIX = "schema.registry.";
    private static final int SCHEMA_NOT_FOUND = 40403;
    private static final int MOST_CAUSES = 20;

    private final String topic;
    private final Class<? extends SpecificRecord> type;
    private final Serde<Object> serde;

    NamedSerde(String topic, Class<? extends SpecificRecord> type, Map<String, String> settings) {
        AvroBodies.trustGeneratedClasses();
        this.topic = topic;
        this.type = type;
        serde = instantiate(Objects.requireNonNull(settings.get(SETTING)).strip());
        Map<String, Object> given = new HashMap<>(settings);
        // Confluent's serializers, unlike its registry client, know their settings only without the prefix.
        settings.forEach((name, value) -> {
            if (name.startsWith(PREFIX) && !name.equals(PREFIX + "url")) {
                given.put(name.substring(PREFIX.length()), value);
            }
        });
        given.put("specific.avro.reader", true);
        // Otherwise the reader's class is looked up by the name of the writer's schema.
        given.put("specific.avro.value.type", type);
        try {
            serde.configure(given, false);
        } catch (RuntimeException e) {
            throw new ConfigException(serde.getClass().getName() + " refused the registry settings: " + classes(e));
        }
    }

    @SuppressWarnings("unchecked") // What it reads is checked against the topic's type.
    private static Serde<Object> instantiate(String className) {
        try {
            return Utils.newInstance(className, Serde.class);
        } catch (ClassNotFoundException | LinkageError e) {
            throw new ConfigException(SETTING + ": cannot load " + className
                    + ". Add its jar and those it needs to ITINERANT_CLASSPATH.");
        } catch (RuntimeException e) {
            throw new ConfigException(
                    SETTING + ": " + className + " must be a Kafka Serde with a public constructor without arguments");
        }
    }

    /** A serde has no call for this, but it keeps the id that it has looked up for a first record. */
    @Override
    public void prepare() {
        try {
            // Zeros are a valid body of any of our schemas: empty texts and lists, and each union's first branch.
            write(new SpecificDatumReader<>(type)
                    .read(null, DecoderFactory.get().binaryDecoder(new byte[1024], null)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public byte[] write(SpecificRecord record) {
        try {
            return serde.serializer().serialize(topic, record);
        } catch (RuntimeException e) {
            throw unavailable(e);
        }
    }

    @Override
    public SpecificRecord read(ConsumerRecord<byte[], byte[]> record) {
        Object value;
        try {
            value = serde.deserializer().deserialize(topic, record.headers(), record.value());
        } catch (RuntimeException e) {
            throw judged(e);
        }
        if (!type.isInstance(value)) {
            throw UndecodableRecordException.badBytes("the value is no " + type.getSimpleName());
        }
        return type.cast(value);
    }

    /** Confluent's deserializer throws the same class for bad bytes as for an outage; only the causes differ. */
    private RuntimeException judged(RuntimeException failure) {
        List<Throwable> causes = causes(failure);
        if (causes.stream().anyMatch(cause -> errorCode(cause) == SCHEMA_NOT_FOUND)) {
            return UndecodableRecordException.noSuchSchema("of this value");
        }
        return causes.stream().anyMatch(NamedSerde::blamesRegistry)
                ? unavailable(failure)
                : UndecodableRecordException.badBytes("the serde cannot read the value: " + classes(failure));
    }

    private static boolean blamesRegistry(Throwable cause) {
        if (cause instanceof IOException) {
            return !(cause instanceof EOFException || cause instanceof InvalidNumberEncodingException);
        }
        return cause instanceof ApiException || cause instanceof RegistryUnavailableException || errorCode(cause) != 0;
    }

    /** That of Confluent's {@code RestClientException}, which is not on the class path of this build; else 0. */
    private static int errorCode(Throwable cause) {
        try {
            return cause.getClass().getMethod("getErrorCode").invoke(cause) instanceof Integer code ? code : 0;
        } catch (ReflectiveOperationException e) {
            return 0;
        }
    }

    private RegistryUnavailableException unavailable(RuntimeException failure) {
        return new RegistryUnavailableException(
                serde.getClass().getName() + " cannot use the schema registry for " + topic + ": " + classes(failure));
    }

    private static String classes(Throwable failure) {
        return causes(failure).stream()
                .map(cause -> cause.getClass().getSimpleName() + (errorCode(cause) == 0 ? "" : " " + errorCode(cause)))
                .collect(Collectors.joining(", caused by "));
    }

    private static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
    }
}
