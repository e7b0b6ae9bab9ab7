package io.itinerant.stream.message;

import io.itinerant.schemas.RejectionCode;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An input record that was refused, and why: the value of the rejections topic. */
public record Rejection(
        String topic,
        int partition,
        long offset,
        @Nullable String key,
        @Nullable ByteBuffer payload,
        RejectionCode code,
        @Nullable String field,
        String message,
        Instant rejectedAt) {}
