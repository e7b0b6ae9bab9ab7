package io.itinerant.stream.codec;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes fields that {@link In} reads back. Enums go by name, so adding or reordering symbols breaks nothing. */
public final class Out {
    /** Raise this with any change of layout, and keep reading the older layouts. */
    static final int VERSION = 1;

    private byte[] bytes = new byte[128];
    private int size;

    private Out() {}

    public static byte[] encode(Consumer<Out> fields) {
        Out out = new Out();
        out.put(VERSION);
        fields.accept(out);
        return Arrays.copyOf(out.bytes, out.size);
    }

    /** A zigzag varint. */
    public Out number(long value) {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            put((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        put((int) rest);
        return this;
    }

    /** Round numbers end in zero bytes, which cost nothing once they lead. */
    public Out real(double value) {
        return number(Long.reverseBytes(Double.doubleToLongBits(value)));
    }

    /** A number from 0 to 127, in one byte. */
    public Out tag(int value) {
        put(value);
        return this;
    }

    public Out flag(boolean value) {
        put(value ? 1 : 0);
        return this;
    }

    public Out bytes(byte[] value) {
        number(value.length);
        reserve(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
        return this;
    }

    public Out text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Out optionalText(@Nullable String value) {
        return optional(value, Out::text);
    }

    public Out texts(Collection<String> values) {
        return list(values, Out::text);
    }

    public Out symbol(Enum<?> value) {
        return text(value.name());
    }

    public Out instant(Instant value) {
        return number(value.getEpochSecond()).number(value.getNano());
    }

    public Out time(LocalTime value) {
        return number(value.toNanoOfDay());
    }

    public Out date(LocalDate value) {
        return number(value.toEpochDay());
    }

    public <T> Out optional(@Nullable T value, BiConsumer<Out, T> writer) {
        flag(value != null);
        return value == null ? this : with(value, writer);
    }

    public <T> Out list(Collection<T> values, BiConsumer<Out, T> writer) {
        number(values.size());
        values.forEach(value -> writer.accept(this, value));
        return this;
    }

    public <T> Out with(T value, BiConsumer<Out, T> writer) {
        writer.accept(this, value);
        return this;
    }

    private void put(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
