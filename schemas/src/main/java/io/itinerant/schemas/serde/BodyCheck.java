package io.itinerant.schemas.serde;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.avro.Schema;

/**
 * Walks an Avro body by its writer's schema before Avro's reader sees it. That reader believes the lengths and counts
 * that it is told, and its errors name no field. A body that passes costs memory in proportion to its size.
 */
final class BodyCheck {
    private static final int MAX_DEPTH = 64;

    private final ByteBuffer body;
    private final Deque<Object> path = new ArrayDeque<>();
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final CharBuffer scratch = CharBuffer.allocate(128);
    // Nulls and empty records take no bytes, so the bytes alone do not bound the work.
    private long valuesLeft;

    private BodyCheck(ByteBuffer body) {
        this.body = body;
        valuesLeft = 1_000 + 8L * body.remaining();
    }

    static void run(Schema writer, ByteBuffer body) {
        BodyCheck check = new BodyCheck(body.slice());
        try {
            check.value(writer);
        } catch (BufferUnderflowException e) {
            throw check.fault("the record ends too early");
        }
        if (check.body.hasRemaining()) {
            throw check.fault(
                    check.body.remaining() + " bytes are left over after the record; is its schema id right?");
        }
    }

    private void value(Schema schema) {
        if (--valuesLeft < 0 || path.size() > MAX_DEPTH) {
            throw fault("holds too many values, or nests them too deeply");
        }
        switch (schema.getType()) {
            case RECORD -> schema.getFields().forEach(field -> child(field.name(), field.schema()));
            case UNION -> value(schema.getTypes().get(index(schema.getTypes().size())));
            case ENUM -> index(schema.getEnumSymbols().size());
            case ARRAY, MAP -> items(schema);
            case STRING -> text();
            case BYTES -> take(number());
            case FIXED -> take(schema.getFixedSize());
            case INT -> {
                long number = number();
                if (number != (int) number) {
                    throw fault(number + " is too large for an int");
                }
            }
            case LONG -> number();
            case FLOAT -> body.getFloat();
            case DOUBLE -> body.getDouble();
            case BOOLEAN -> {
                if ((body.get() & ~1) != 0) {
                    throw fault("is neither true nor false");
                }
            }
            case NULL -> {}
        }
    }

    private void child(Object step, Schema schema) {
        path.addLast(step);
        value(schema);
        path.removeLast();
    }

    private void items(Schema schema) {
        boolean map = schema.getType() == Schema.Type.MAP;
        int index = 0;
        for (long count = number(); count != 0; count = number()) {
            // A negative count is followed by the block's size, by which Avro skips fields that it does not know.
            long size = count < 0 ? number() : 0;
            if (count > valuesLeft || count < -valuesLeft) {
                throw fault("claims more items than the record has room for");
            }
            int start = body.position();
            for (int i = Math.abs((int) count); i > 0; i--) {
                if (map) {
                    text();
                }
                child(index++, map ? schema.getValueType() : schema.getElementType());
            }
            if (count < 0 && size != body.position() - start) {
                throw fault("a block is not of the size that it claims");
            }
        }
    }

    private void text() {
        ByteBuffer text = take(number());
        utf8.reset();
        while (text.hasRemaining()) {
            if (utf8.decode(text, scratch.clear(), true).isError()) {
                throw fault("is not UTF-8 text");
            }
        }
    }

    private ByteBuffer take(long length) {
        if (length < 0 || length > body.remaining()) {
            throw fault("claims " + length + " bytes, but " + body.remaining() + " are left");
        }
        ByteBuffer taken = body.slice(body.position(), (int) length);
        body.position(body.position() + (int) length);
        return taken;
    }

    private int index(int choices) {
        long index = number();
        if (index < 0 || index >= choices) {
            throw fault("picks choice " + index + " where the schema has " + choices);
        }
        return (int) index;
    }

    /** Avro's zig-zag number of one to ten bytes. */
    private long number() {
        long bits = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            byte next = body.get();
            bits |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
        throw fault("holds a number of more than ten bytes");
    }

    private UndecodableRecordException fault(String problem) {
        StringBuilder field = new StringBuilder();
        for (Object step : path) {
            field.append(step instanceof Integer ? "[" + step + "]" : (field.isEmpty() ? "" : ".") + step);
        }
        return UndecodableRecordException.at(field.toString(), problem);
    }
}
