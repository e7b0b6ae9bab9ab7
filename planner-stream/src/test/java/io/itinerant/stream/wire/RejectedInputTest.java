package io.itinerant.stream.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.schemas.serde.UndecodableRecordException;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.RecordSerdes;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class RejectedInputTest {
    private static final Instant AT = Instant.parse("2027-05-03T07:00:00Z");

    @Test
    void aRejectionKeepsItsOriginAndCutsItsPayload() {
        RejectedInput refused = new RejectedInput("topic", 2, 7, new byte[] {'k'}, new byte[1 << 20]);
        RecordSerdes serdes = new RecordSerdes(Connection.of("unused", FakeRegistry.URL));
        byte[] bytes = serdes.writeRejection(refused.because(new InvalidFieldException("endBy", "is early"), AT));
        RejectionRecord rejection = serdes.readRejection(new ConsumerRecord<>("rejections", 0, 0, null, bytes));
        assertThat(rejection)
                .isEqualTo(new RejectionRecord(
                        "topic",
                        2,
                        7L,
                        "k",
                        ByteBuffer.allocate(256 * 1024),
                        RejectionCode.INVALID_FIELD,
                        "endBy",
                        "endBy: is early",
                        AT));
    }

    @Test
    void eachKindOfFaultHasItsCode() {
        RejectedInput refused = new RejectedInput("topic", 0, 0, null, null);
        assertThat(refused.because(new InvalidFieldException(Keys.FIELD, "is missing"), AT)
                        .code())
                .isEqualTo(RejectionCode.INVALID_KEY);
        assertThat(refused.because(UndecodableRecordException.noSuchSchema(9), AT)
                        .code())
                .isEqualTo(RejectionCode.UNKNOWN_SCHEMA);
        assertThat(refused.because(UndecodableRecordException.badBytes("short"), AT)
                        .code())
                .isEqualTo(RejectionCode.UNDECODABLE);
    }
}
