package io.itinerant.stream.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the fields that {@link Out} wrote, in the same order. */
public final class In {
    private final ByteBuffer buffer;

    /** Refuses a layout that it does not know, since guessing would corrupt state. */
    public In(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
        int version = buffer.get();
        if (version != Out.VERSION) {
            throw new IllegalStateException("A stored record has encoding version " + version
                    + ", but this release reads version " + Out.VERSION + ". Upgrade this process.");
        }
    }

    public long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer.get();
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return (value >>> 1) ^ -(value & 1);
            }
        }
    }

    public int integer() {
        return Math.toIntExact(number());
    }

    public double real() {
        return Double.longBitsToDouble(Long.reverseBytes(number()));
    }

    public int tag() {
        return buffer.get();
    }

    public boolean flag() {
        return buffer.get() != 0;
    }

    public byte[] bytes() {
        byte[] value = new byte[integer()];
        buffer.get(value);
        return value;
    }

    public String text() {
        int length = integer();
        int start = buffer.position();
        buffer.position(start + length);
        return new String(Objects.requireNonNull(buffer.array()), start, length, StandardCharsets.UTF_8);
    }

    public @Nullable String optionalText() {
        return optional(In::text);
    }

    public List<String> texts() {
        return list(In::text);
    }

    public <E extends Enum<E>> E symbol(Class<E> type) {
        return Enum.valueOf(type, text());
    }

    public Instant instant() {
        return Instant.ofEpochSecond(number(), number());
    }

    public LocalTime time() {
        return LocalTime.ofNanoOfDay(number());
    }

    public LocalDate date() {
        return LocalDate.ofEpochDay(number());
    }

    public <T> @Nullable T optional(Function<In, T> reader) {
        return flag() ? reader.apply(this) : null;
    }

    public <T> List<T> list(Function<In, T> reader) {
        List<T> values = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            values.add(reader.apply(this));
        }
        return values;
    }
}
