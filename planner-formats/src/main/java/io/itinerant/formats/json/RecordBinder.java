package io.itinerant.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.avro.RecordMapping;
import io.itinerant.formats.text.Suggestions;
import java.lang.reflect.Constructor;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.JsonProperties;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Fills the generated class of an Avro record from plain JSON. The schema is walked once, when this is made. */
final class RecordBinder {
    private static final ObjectMapper DEFAULTS = new ObjectMapper();

    private interface Value {
        Object read(JsonNode json, Binding binding);
    }

    private record Field(
            int position,
            Value value,
            boolean optional,
            @Nullable Object fallback) {}

    private final Constructor<? extends SpecificRecord> constructor;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    RecordBinder(Schema schema) {
        constructor = RecordMapping.call(
                () -> generatedClass(schema).asSubclass(SpecificRecord.class).getConstructor());
        for (Schema.Field field : schema.getFields()) {
            Value value = valueOf(field.schema());
            Object given = field.defaultVal();
            Object fallback = given == null || given instanceof JsonProperties.Null
                    ? null
                    : value.read(DEFAULTS.valueToTree(given), new Binding(() -> ZoneOffset.UTC, new ArrayList<>()));
            fields.put(field.name(), new Field(field.pos(), value, field.hasDefaultValue(), fallback));
        }
    }

    /** The record is whole only if the binding has not failed. */
    SpecificRecord bind(JsonNode json, Binding binding) {
        checkFields(json, fields.keySet(), binding);
        SpecificRecord record = RecordMapping.call(constructor::newInstance);
        fields.forEach((name, field) -> {
            JsonNode given = json.path(name);
            Object value = field.optional() && (given.isMissingNode() || given.isNull())
                    ? field.fallback()
                    : binding.under(name, () -> field.value().read(Scalars.present(given), binding));
            if (value != null) {
                record.put(field.position(), value);
            }
        });
        return record;
    }

    static void checkFields(JsonNode json, Collection<String> known, Binding binding) {
        Scalars.expect(json.isObject(), "an object", json);
        json.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                binding.faults()
                        .add(new InvalidFieldException(name, "unknown field; " + Suggestions.hint(name, known)));
            }
        });
    }

    /** The branch of an optional field that is not null. */
    static Schema withoutNull(Schema schema) {
        return schema.isUnion()
                ? schema.getTypes().stream()
                        .filter(branch -> branch.getType() != Schema.Type.NULL)
                        .findFirst()
                        .orElseThrow()
                : schema;
    }

    private static Value valueOf(Schema schema) {
        if (schema.getLogicalType() instanceof LogicalTypes.TimestampMillis) {
            return (json, binding) -> Scalars.instant(json, binding.zone());
        } else if (schema.getLogicalType() instanceof LogicalTypes.Date) {
            return (json, binding) -> Scalars.date(json);
        }
        return switch (schema.getType()) {
            case UNION -> valueOf(withoutNull(schema));
            case RECORD -> new RecordBinder(schema)::bind;
            case ARRAY -> listOf(valueOf(schema.getElementType()));
            case MAP -> mapOf(valueOf(schema.getValueType()));
            case ENUM -> symbolOf(schema);
            case STRING -> (json, binding) -> Scalars.text(json);
            case BOOLEAN -> (json, binding) -> Scalars.truth(json);
            case INT -> (json, binding) -> (int) Scalars.whole(json, Integer.MAX_VALUE);
            case LONG -> (json, binding) -> Scalars.whole(json, Long.MAX_VALUE);
            case DOUBLE -> (json, binding) -> Scalars.number(json);
            default -> throw new IllegalArgumentException("No JSON form for " + schema);
        };
    }

    private static Value listOf(Value item) {
        return (json, binding) -> {
            Scalars.expect(json.isArray(), "a list in [ ]", json);
            List<@Nullable Object> items = new ArrayList<>(json.size());
            for (JsonNode each : json) {
                items.add(binding.under("[" + items.size() + "]", () -> item.read(each, binding)));
            }
            return items;
        };
    }

    private static Value mapOf(Value value) {
        return (json, binding) -> {
            Scalars.expect(json.isObject(), "an object", json);
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            json.forEachEntry((key, each) -> values.put(key, binding.under(key, () -> value.read(each, binding))));
            return values;
        };
    }

    /** The enum's default stands for symbols of later versions, so it is not for users to write. */
    private static Value symbolOf(Schema schema) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : generatedClass(schema).getEnumConstants()) {
            constants.put(constant.toString(), constant);
        }
        constants.remove(schema.getEnumDefault());
        return (json, binding) -> Objects.requireNonNull(constants.get(Scalars.symbol(json, constants.keySet())));
    }

    private static Class<?> generatedClass(Schema schema) {
        return RecordMapping.call(() -> Class.forName(schema.getFullName()));
    }
}
