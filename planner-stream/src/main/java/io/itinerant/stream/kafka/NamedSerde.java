package io.itinerant.stream.kafka;

import io.itinerant.schemas.serde.RegistrySerde;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.UndecodableRecordException;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.avro.InvalidNumberEncodingException;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.utils.Utils;

/**
 * A serde class that a setting names, such as Confluent's {@code SpecificAvroSerde}. Its exceptions are reported by
 * class alone, since their messages may repeat the registry's address with its password.
 */
final class NamedSerde implements Serde<SpecificRecord> {
    static final String SETTING = "schema.registry.serde";

    private static final String PREFIX = "schema.registry.";
    private static final int SCHEMA_NOT_FOUND = 40403;

    private final Class<? extends SpecificRecord> type;
    private final Serde<Object> serde;

    NamedSerde(Class<? extends SpecificRecord> type, Map<String, String> settings) {
        RegistrySerde.trustGeneratedClasses();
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

    @Override
    public Serializer<SpecificRecord> serializer() {
        return this::write;
    }

    @Override
    public Deserializer<SpecificRecord> deserializer() {
        return new Deserializer<>() {
            @Override
            public SpecificRecord deserialize(String topic, byte[] bytes) {
                return read(topic, new RecordHeaders(), bytes);
            }

            @Override
            public SpecificRecord deserialize(String topic, Headers headers, byte[] bytes) {
                return read(topic, headers, bytes);
            }
        };
    }

    private byte[] write(String topic, SpecificRecord record) {
        try {
            return serde.serializer().serialize(topic, record);
        } catch (RuntimeException e) {
            throw unavailable(topic, e);
        }
    }

    private SpecificRecord read(String topic, Headers headers, byte[] bytes) {
        Object value;
        try {
            value = serde.deserializer().deserialize(topic, headers, bytes);
        } catch (RuntimeException e) {
            throw judged(topic, e);
        }
        if (!type.isInstance(value)) {
            throw UndecodableRecordException.badBytes("the value is no " + type.getSimpleName());
        }
        return type.cast(value);
    }

    /** Confluent's deserializer throws the same class for bad bytes as for an outage; only the causes differ. */
    private RuntimeException judged(String topic, RuntimeException failure) {
        List<Throwable> causes = KafkaFutures.causes(failure);
        if (causes.stream().anyMatch(cause -> errorCode(cause) == SCHEMA_NOT_FOUND)) {
            return UndecodableRecordException.noSuchSchema("of this value");
        }
        return causes.stream().anyMatch(NamedSerde::blamesRegistry)
                ? unavailable(topic, failure)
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

    private RegistryUnavailableException unavailable(String topic, RuntimeException failure) {
        return new RegistryUnavailableException(
                serde.getClass().getName() + " cannot use the schema registry for " + topic + ": " + classes(failure));
    }

    private static String classes(Throwable failure) {
        return KafkaFutures.causes(failure).stream()
                .map(cause -> cause.getClass().getSimpleName() + (errorCode(cause) == 0 ? "" : " " + errorCode(cause)))
                .collect(Collectors.joining(", caused by "));
    }
}
