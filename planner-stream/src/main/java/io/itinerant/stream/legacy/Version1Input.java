package io.itinerant.stream.legacy;

import io.itinerant.core.model.Location;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The primitives of version 1. Fields follow each other with no names or tags. */
final class Version1Input {
    private final ByteBuffer buffer;

    /** Starts after the version byte. */
    Version1Input(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes, 1, bytes.length - 1);
    }

    boolean isAtEnd() {
        return !buffer.hasRemaining();
    }

    /** A zigzag varint. */
    long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer.get();
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return (value >>> 1) ^ -(value & 1);
            }
        }
    }

    int integer() {
        return Math.toIntExact(number());
    }

    double real() {
        return Double.longBitsToDouble(Long.reverseBytes(number()));
    }

    int tag() {
        return buffer.get();
    }

    boolean flag() {
        return tag() != 0;
    }

    byte[] bytes() {
        byte[] value = new byte[integer()];
        buffer.get(value);
        return value;
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    @Nullable
    String optionalText() {
        return optional(this::text);
    }

    List<String> texts() {
        return list(this::text);
    }

    <E extends Enum<E>> E symbol(Class<E> type) {
        return Enum.valueOf(type, text());
    }

    Instant instant() {
        return Instant.ofEpochSecond(number(), number());
    }

    LocalTime time() {
        return LocalTime.ofNanoOfDay(number());
    }

    LocalDate date() {
        return LocalDate.ofEpochDay(number());
    }

    Location location() {
        return new Location(real(), real());
    }

    <T> @Nullable T optional(Supplier<T> reader) {
        return flag() ? reader.get() : null;
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> values = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            values.add(reader.get());
        }
        return values;
    }
}
