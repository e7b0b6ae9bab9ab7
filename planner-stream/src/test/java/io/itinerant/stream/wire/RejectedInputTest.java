package io.itinerant.stream.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.schemas.serde.RegistrySerde;
import io.itinerant.schemas.serde.UndecodableRecordException;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class RejectedInputTest {
    private static final Instant AT = Instant.parse("2027-05-03T07:00:00Z");

    @Test
    void aRejectionKeepsItsOriginAndCutsItsPayload() {
        RejectedInput refused = new RejectedInput("topic", 2, 7, new byte[] {'k'}, new byte[1 << 20]);
        RegistrySerde<RejectionRecord> serde = FakeRegistry.serde(RejectionRecord.class);
        byte[] bytes = serde.serializer()
                .serialize("topic", refused.because(new InvalidFieldException("endBy", "is early"), AT));
        RejectionRecord rejection = serde.deserializer().deserialize("topic", bytes);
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
                        .getCode())
                .isEqualTo(RejectionCode.INVALID_KEY);
        assertThat(refused.because(UndecodableRecordException.noSuchSchema(9), AT)
                        .getCode())
                .isEqualTo(RejectionCode.UNKNOWN_SCHEMA);
        assertThat(refused.because(UndecodableRecordException.badBytes("short"), AT)
                        .getCode())
                .isEqualTo(RejectionCode.UNDECODABLE);
    }
}
