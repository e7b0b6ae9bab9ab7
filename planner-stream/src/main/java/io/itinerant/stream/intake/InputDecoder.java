package io.itinerant.stream.intake;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.avro.WireEvents;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.UndecodableRecordException;
import io.itinerant.stream.codec.SizeLimits;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.wire.Keys;
import io.itinerant.stream.wire.RejectedInput;
import io.itinerant.stream.wire.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;

/** Turns an input record into an event or a rejection. */
public record InputDecoder(Topics topics, Function<ConsumerRecord<byte[], byte[]>, SpecificRecord> deserializer) {
    public static final int MAX_KEY_BYTES = 1024;
    /** A registry's followers learn of a new schema a moment after its writer, and deny it until then. */
    private static final Duration SCHEMA_LAG = Duration.ofSeconds(3);

    /** Throws {@link RegistryUnavailableException} if the record cannot be judged yet. */
    public InboxMessage decode(ConsumerRecord<byte[], byte[]> record, Instant now) {
        try {
            return new InboxMessage.Received(
                    eventOf(record), new SourcePosition(record.timestamp(), record.partition(), record.offset()));
        } catch (InvalidFieldException e) {
            return new InboxMessage.Rejected(rejected(record).because(e, now), record.timestamp());
        } catch (UndecodableRecordException e) {
            if (e.unknownSchema() && Math.abs(now.toEpochMilli() - record.timestamp()) < SCHEMA_LAG.toMillis()) {
                throw new RegistryUnavailableException("As yet, " + e.getMessage());
            }
            return new InboxMessage.Rejected(rejected(record).because(e, now), record.timestamp());
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException e) {
            // A record that trips the decoder would otherwise stop the service at every start.
            String message = "cannot be read: " + e;
            return new InboxMessage.Rejected(
                    rejected(record).rejection(RejectionCode.UNDECODABLE, null, message, now), record.timestamp());
        }
    }

    private Event eventOf(ConsumerRecord<byte[], byte[]> record) {
        String key = Keys.text(record.key());
        if (record.key().length > MAX_KEY_BYTES) {
            throw new InvalidFieldException(Keys.FIELD, "is longer than " + MAX_KEY_BYTES + " bytes");
        }
        if (record.value() == null) {
            return Keys.removal(topics.typeOf(record.topic()), key);
        }
        Event event = WireEvents.toDomain(deserializer.apply(record));
        Keys.check(key, event);
        int size = SizeLimits.sizeOf(event);
        if (size > SizeLimits.limitOf(event)) {
            throw new InvalidFieldException(
                    "value", "takes " + size + " bytes, over the limit of " + SizeLimits.limitOf(event));
        }
        return event;
    }

    private static RejectedInput rejected(ConsumerRecord<byte[], byte[]> record) {
        return new RejectedInput(record.topic(), record.partition(), record.offset(), record.key(), record.value());
    }
}
