package io.itinerant.stream.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A record is the array of its components, so a new one goes last; names would make small records several times as
 * large. One that was stored with fewer components is made by the constructor that it had then, which is thus the one
 * place that says what the absence of a field means.
 */
final class RecordLayout {
    private final Field[] fields;
    private final StoredLayout[] layouts;

    /** By the number of components. */
    private final @Nullable Constructor<?>[] constructors;

    RecordLayout(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        fields = new Field[components.length];
        layouts = new StoredLayout[components.length];
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            layouts[i] = StoredLayout.of(components[i].getGenericType());
            try {
                fields[i] = type.getDeclaredField(components[i].getName());
            } catch (NoSuchFieldException e) {
                throw new IllegalStateException(e);
            }
            fields[i].setAccessible(true);
        }
        constructors = new Constructor<?>[types.length + 1];
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (Arrays.equals(constructor.getParameterTypes(), Arrays.copyOf(types, constructor.getParameterCount()))) {
                constructor.setAccessible(true);
                constructors[constructor.getParameterCount()] = constructor;
            }
        }
    }

    void write(JsonGenerator out, Object record) throws IOException, ReflectiveOperationException {
        out.writeStartArray();
        for (int i = 0; i < fields.length; i++) {
            layouts[i].write(out, fields[i].get(record));
        }
        out.writeEndArray();
    }

    Object read(JsonParser in) throws IOException, ReflectiveOperationException {
        @Nullable Object[] values = new Object[fields.length];
        int count = 0;
        for (StoredLayout.expect(in, JsonToken.START_ARRAY); in.nextToken() != JsonToken.END_ARRAY; ) {
            if (count < values.length) {
                values[count] = layouts[count++].read(in);
            } else {
                in.skipChildren();
            }
        }
        Constructor<?> constructor = constructors[count];
        if (constructor == null) {
            throw new IOException("a record has only " + count + " of " + fields.length + " components");
        }
        return constructor.newInstance(count == values.length ? values : Arrays.copyOf(values, count));
    }
}
