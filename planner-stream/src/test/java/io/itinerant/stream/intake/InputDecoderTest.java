package io.itinerant.stream.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.UndecodableRecordException;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.wire.Topics;
import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

class InputDecoderTest {
    private static final Instant WRITTEN = Instant.parse("2031-05-05T07:00:00Z");

    @Test
    void aNewRecordWaitsForItsSchemaToReachEveryRegistryNode() {
        InputDecoder decoder = new InputDecoder(Topics.DEFAULT, record -> {
            throw UndecodableRecordException.noSuchSchema(9);
        });
        ConsumerRecord<byte[], byte[]> record = new ConsumerRecord<>(
                "itinerant.regions",
                0,
                0,
                WRITTEN.toEpochMilli(),
                TimestampType.CREATE_TIME,
                1,
                1,
                new byte[] {'r'},
                new byte[1],
                new RecordHeaders(),
                Optional.empty());

        assertThatThrownBy(() -> decoder.decode(record, WRITTEN.plusSeconds(2)))
                .isInstanceOf(RegistryUnavailableException.class);
        assertThat(decoder.decode(record, WRITTEN.plusSeconds(3))).isInstanceOf(InboxMessage.Rejected.class);
        // A timestamp in the future must not hold up the partition until then.
        assertThat(decoder.decode(record, WRITTEN.minusSeconds(60))).isInstanceOf(InboxMessage.Rejected.class);
    }
}
