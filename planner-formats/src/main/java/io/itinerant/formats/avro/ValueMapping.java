package io.itinerant.formats.avro;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.Printable;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** Converts one field's values, none of them null. A fault's path is relative to the value, and empty for the value itself. */
record ValueMapping(UnaryOperator<Object> toDomain, UnaryOperator<Object> toWire) {
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?");
    private static final ValueMapping SAME = new ValueMapping(value -> value, value -> value);

    /** The Avro type of each class that is no record, enum or collection. */
    private static final Map<Class<?>, String> SCALARS = Map.of(
            String.class, "string",
            Boolean.class, "boolean",
            Integer.class, "int",
            Long.class, "long",
            Double.class, "double",
            ByteBuffer.class, "bytes",
            Instant.class, "timestamp-millis",
            LocalDate.class, "date",
            LocalTime.class, "string",
            ZoneId.class, "string");

    static ValueMapping of(String field, Type type, Schema nullable) {
        Schema schema = nullable.isUnion() ? nullable.getTypes().get(1) : nullable;
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == List.class && schema.getType() == Schema.Type.ARRAY) {
                return ofList(of(field, arguments[0], schema.getElementType()));
            }
            // Only maps of values that need no conversion have been called for.
            if (generic.getRawType() == Map.class
                    && schema.getType() == Schema.Type.MAP
                    && of(field, arguments[1], schema.getValueType()).equals(SAME)) {
                return SAME;
            }
        } else if (type instanceof Class<?> plain) {
            Class<?> boxed = MethodType.methodType(plain).wrap().returnType();
            String name = schema.getLogicalType() == null
                    ? schema.getName()
                    : schema.getLogicalType().getName();
            if (plain.isRecord() && schema.getType() == Schema.Type.RECORD) {
                RecordMapping<?> nested = new RecordMapping<>(plain, schema);
                return new ValueMapping(wire -> nested.toDomain((SpecificRecord) wire), nested::toWire);
            } else if (plain.isEnum() && schema.getType() == Schema.Type.ENUM) {
                return ofEnum(plain, RecordMapping.call(() -> Class.forName(schema.getFullName())));
            } else if (name.equals(SCALARS.get(boxed))) {
                return ofScalar(field, boxed);
            }
        }
        throw new IllegalStateException(field + ": " + type.getTypeName() + " does not pair up with " + schema);
    }

    Object toDomainAt(Supplier<String> path, Object wire) {
        try {
            return toDomain.apply(wire);
        } catch (InvalidFieldException e) {
            String dot = e.field().isEmpty() || e.field().startsWith("[") ? "" : ".";
            throw new InvalidFieldException(path.get() + dot + e.field(), e.problem());
        }
    }

    private static ValueMapping ofList(ValueMapping element) {
        if (element.equals(SAME)) {
            return SAME;
        }
        return new ValueMapping(
                wire -> {
                    List<Object> all = new ArrayList<>();
                    ((List<?>) wire).forEach(item -> all.add(element.toDomainAt(() -> "[" + all.size() + "]", item)));
                    return all;
                },
                values -> ((List<?>) values).stream().map(element.toWire).toList());
    }

    /** Symbols pair up by name. Only the wire's {@code UNKNOWN} has no partner. */
    private static ValueMapping ofEnum(Class<?> domain, Class<?> wire) {
        Map<Object, Object> toDomain = new HashMap<>();
        Map<Object, Object> toWire = new HashMap<>();
        for (Object symbol : domain.getEnumConstants()) {
            Object partner = RecordMapping.call(
                    () -> wire.getField(((Enum<?>) symbol).name()).get(null));
            toDomain.put(partner, symbol);
            toWire.put(symbol, partner);
        }
        return new ValueMapping(
                symbol -> Optional.ofNullable(toDomain.get(symbol))
                        .orElseThrow(() -> fault("must be one of " + Arrays.toString(domain.getEnumConstants()))),
                symbol -> Objects.requireNonNull(toWire.get(symbol)));
    }

    private static ValueMapping ofScalar(String field, Class<?> type) {
        if (type == LocalTime.class) {
            boolean isEnd = SpecialCases.END_TIMES.contains(field);
            return new ValueMapping(
                    text -> time((String) text, isEnd),
                    time -> ((LocalTime) time).withNano(0).toString());
        } else if (type == ZoneId.class) {
            return new ValueMapping(text -> zone((String) text), zone -> ((ZoneId) zone).getId());
        }
        return type == LocalDate.class ? new ValueMapping(date -> checked((LocalDate) date), date -> date) : SAME;
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw fault("unknown time zone " + Printable.quotedField(text) + "; use an IANA name such as Europe/Malta");
        }
    }

    private static LocalTime time(String text, boolean isEnd) {
        if (isEnd && (text.equals("24:00") || text.equals("24:00:00"))) {
            return LocalTime.MIDNIGHT;
        }
        if (!TIME_OF_DAY.matcher(text).matches()) {
            throw fault("must be a time of day, HH:MM or HH:MM:SS, not " + Printable.quotedField(text));
        }
        return LocalTime.parse(text);
    }

    private static LocalDate checked(LocalDate date) {
        if (date.getYear() < 1970 || date.getYear() > 9999) {
            throw fault("must lie in the years 1970 to 9999");
        }
        return date;
    }

    private static InvalidFieldException fault(String problem) {
        return new InvalidFieldException("", problem);
    }
}
