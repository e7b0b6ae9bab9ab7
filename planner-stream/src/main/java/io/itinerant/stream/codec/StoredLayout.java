package io.itinerant.stream.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the values of one type are stored, derived from its declaration. Jackson's data binding is half as fast. */
record StoredLayout(Writer<Object> writer, Reader reader) {
    interface Writer<T> {
        void write(JsonGenerator out, T value) throws IOException, ReflectiveOperationException;
    }

    /** Reads the value that begins at the parser's current token. */
    interface Reader {
        Object read(JsonParser in) throws IOException, ReflectiveOperationException;
    }

    private static final Map<Class<?>, StoredLayout> SCALARS = Map.ofEntries(
            scalar(String.class, JsonGenerator::writeString, JsonParser::getText),
            scalar(Boolean.class, JsonGenerator::writeBoolean, JsonParser::getBooleanValue),
            scalar(Integer.class, JsonGenerator::writeNumber, JsonParser::getIntValue),
            scalar(Long.class, JsonGenerator::writeNumber, JsonParser::getLongValue),
            scalar(Double.class, JsonGenerator::writeNumber, JsonParser::getDoubleValue),
            scalar(byte[].class, JsonGenerator::writeBinary, JsonParser::getBinaryValue),
            scalar(ByteBuffer.class, StoredLayout::writeBuffer, in -> ByteBuffer.wrap(in.getBinaryValue())),
            scalar(ZoneId.class, (out, zone) -> out.writeString(zone.getId()), in -> ZoneId.of(in.getText())),
            scalar(Instant.class, StoredLayout::writeInstant, StoredLayout::readInstant),
            scalar(
                    LocalTime.class,
                    (out, time) -> out.writeNumber(time.toSecondOfDay()),
                    in -> LocalTime.ofSecondOfDay(in.getLongValue())),
            scalar(
                    LocalDate.class,
                    (out, date) -> out.writeNumber(date.toEpochDay()),
                    in -> LocalDate.ofEpochDay(in.getLongValue())));

    static StoredLayout of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            StoredLayout item = of(arguments[arguments.length - 1]);
            return generic.getRawType() == Map.class
                    ? item.byName()
                    : item.inArray(generic.getRawType() == Set.class ? LinkedHashSet::new : ArrayList::new);
        }
        Class<?> plain = MethodType.methodType((Class<?>) type).wrap().returnType();
        if (plain.isRecord()) {
            RecordLayout record = new RecordLayout(plain);
            return new StoredLayout(record::write, record::read);
        } else if (plain.isEnum()) {
            Map<String, Object> symbols = new HashMap<>();
            List.of(plain.getEnumConstants()).forEach(symbol -> symbols.put(((Enum<?>) symbol).name(), symbol));
            return new StoredLayout(
                    (out, symbol) -> out.writeString(((Enum<?>) symbol).name()), in -> known(symbols, in.getText()));
        }
        return plain.isSealed() && plain.isInterface() ? ofSealed(plain) : known(SCALARS, plain);
    }

    void write(JsonGenerator out, @Nullable Object value) throws IOException, ReflectiveOperationException {
        if (value == null) {
            out.writeNull();
        } else {
            writer.write(out, value);
        }
    }

    @Nullable
    Object read(JsonParser in) throws IOException, ReflectiveOperationException {
        return in.hasToken(JsonToken.VALUE_NULL) ? null : reader.read(in);
    }

    static void expect(JsonParser in, JsonToken token) throws IOException {
        if (!in.hasToken(token)) {
            throw new IOException("it has " + in.currentToken() + " in place of " + token);
        }
    }

    private static <T> Map.Entry<Class<?>, StoredLayout> scalar(Class<T> type, Writer<T> writer, Reader reader) {
        return Map.entry(type, new StoredLayout((out, value) -> writer.write(out, type.cast(value)), reader));
    }

    /** A member of a sealed interface is the pair of its simple name and its value. */
    private static StoredLayout ofSealed(Class<?> type) {
        Map<String, StoredLayout> members = new HashMap<>();
        membersOf(type).forEach(member -> members.put(member.getSimpleName(), of(member)));
        return new StoredLayout(
                (out, value) -> {
                    out.writeStartArray();
                    out.writeString(value.getClass().getSimpleName());
                    known(members, value.getClass().getSimpleName()).write(out, value);
                    out.writeEndArray();
                },
                in -> {
                    StoredLayout member = known(members, in.nextTextValue());
                    in.nextToken();
                    Object value = member.reader.read(in);
                    in.nextToken();
                    return value;
                });
    }

    private static Stream<Class<?>> membersOf(Class<?> type) {
        return type.isInterface()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(StoredLayout::membersOf)
                : Stream.of(type);
    }

    private StoredLayout inArray(Supplier<Collection<@Nullable Object>> empty) {
        return new StoredLayout(
                (out, items) -> {
                    out.writeStartArray(items, ((Collection<?>) items).size());
                    for (Object item : (Collection<?>) items) {
                        write(out, item);
                    }
                    out.writeEndArray();
                },
                in -> {
                    Collection<@Nullable Object> items = empty.get();
                    for (expect(in, JsonToken.START_ARRAY); in.nextToken() != JsonToken.END_ARRAY; ) {
                        items.add(read(in));
                    }
                    return items;
                });
    }

    private StoredLayout byName() {
        return new StoredLayout(
                (out, map) -> {
                    out.writeStartObject();
                    for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
                        out.writeFieldName((String) entry.getKey());
                        write(out, entry.getValue());
                    }
                    out.writeEndObject();
                },
                in -> {
                    Map<String, @Nullable Object> map = new LinkedHashMap<>();
                    for (expect(in, JsonToken.START_OBJECT); in.nextToken() == JsonToken.FIELD_NAME; ) {
                        in.nextToken();
                        map.put(in.currentName(), read(in));
                    }
                    return map;
                });
    }

    private static void writeBuffer(JsonGenerator out, ByteBuffer buffer) throws IOException {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        out.writeBinary(bytes);
    }

    /** Nearly every instant is a whole second, and only the others are stored as text. */
    private static void writeInstant(JsonGenerator out, Instant instant) throws IOException {
        if (instant.getNano() == 0) {
            out.writeNumber(instant.getEpochSecond());
        } else {
            out.writeString(instant.toString());
        }
    }

    private static Instant readInstant(JsonParser in) throws IOException {
        return in.currentToken().isNumeric() ? Instant.ofEpochSecond(in.getLongValue()) : Instant.parse(in.getText());
    }

    private static <K, V> V known(Map<K, V> values, K key) {
        V value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException(key + " is unknown");
        }
        return value;
    }
}
