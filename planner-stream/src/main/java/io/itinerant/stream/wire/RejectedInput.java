package io.itinerant.stream.wire;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.Printable;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.serde.UndecodableRecordException;
import io.itinerant.stream.message.Rejection;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An input record as it arrived, from which its rejection is made. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RejectedInput(String topic, int partition, long offset, byte @Nullable [] key, byte @Nullable [] value) {
    // The refused record may itself be near the broker's limit, and its rejection must still fit.
    static final int MAX_PAYLOAD_BYTES = 256 * 1024;
    private static final int MAX_CHARACTERS = 2_000;

    public Rejection because(InvalidFieldException fault, Instant now) {
        RejectionCode code = fault.field().equals(Keys.FIELD) ? RejectionCode.INVALID_KEY : RejectionCode.INVALID_FIELD;
        return rejection(code, fault.field(), fault.field() + ": " + fault.problem(), now);
    }

    public Rejection because(UndecodableRecordException fault, Instant now) {
        RejectionCode code = fault.unknownSchema() ? RejectionCode.UNKNOWN_SCHEMA : RejectionCode.UNDECODABLE;
        return rejection(code, fault.field(), String.valueOf(fault.getMessage()), now);
    }

    public Rejection rejection(RejectionCode code, @Nullable String field, String message, Instant now) {
        return new Rejection(
                topic,
                partition,
                offset,
                key == null ? null : Printable.cut(new String(key, StandardCharsets.UTF_8), MAX_CHARACTERS),
                value == null ? null : ByteBuffer.wrap(Arrays.copyOf(value, Math.min(value.length, MAX_PAYLOAD_BYTES))),
                code,
                field == null ? null : Printable.cut(field, MAX_CHARACTERS),
                Printable.cut(message, MAX_CHARACTERS),
                now);
    }
}
