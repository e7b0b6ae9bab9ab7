package io.itinerant.stream.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.UndecodableRecordException;
import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.wire.Topics;
import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    private static final Instant WRITTEN = Instant.parse("2031-05-05T07:00:00Z");

    @Test
    void aNewRecordWaitsForItsSchemaToReachEveryRegistryNode() {
        Screening screening = new Screening(Topics.DEFAULT, record -> {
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

        assertThatThrownBy(() -> screening.screen(record, WRITTEN.plusSeconds(2)))
                .isInstanceOf(RegistryUnavailableException.class);
        assertThat(screening.screen(record, WRITTEN.plusSeconds(3))).isInstanceOf(Inbound.Refused.class);
        // A timestamp in the future must not hold up the partition until then.
        assertThat(screening.screen(record, WRITTEN.minusSeconds(60))).isInstanceOf(Inbound.Refused.class);
    }
}
