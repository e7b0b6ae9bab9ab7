package io.itinerant.formats.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Event;
import io.itinerant.formats.avro.WireEvents;
import io.itinerant.schemas.ItineraryRecord;
import org.apache.avro.JsonProperties;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** Describes the JSON of this package as OpenAPI component schemas, derived from the Avro schemas. */
public final class JsonSchemas {
    private final ObjectNode components;

    JsonSchemas(ObjectNode components) {
        this.components = components;
    }

    /** Adds the events, the itinerary and their parts. A component that is there already keeps its own properties. */
    public static void addTo(ObjectNode components) {
        JsonSchemas schemas = new JsonSchemas(components);
        ObjectNode kinds = components.withObjectProperty("Event").withObjectProperty("properties");
        for (Event.Type type : Event.Type.values()) {
            kinds.set(EntryBinder.nameOf(type), schemas.describe(WireEvents.schemaOf(type)));
        }
        schemas.describe(ItineraryRecord.getClassSchema());
    }

    /** A record or an enum becomes a component, and its description here is a reference to that. */
    ObjectNode describe(Schema avro) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (avro.getLogicalType() instanceof LogicalTypes.TimestampMillis) {
            return json.put("type", "string").put("format", "date-time");
        } else if (avro.getLogicalType() instanceof LogicalTypes.Date) {
            return json.put("type", "string").put("format", "date");
        }
        return switch (avro.getType()) {
            case UNION -> describe(RecordBinder.withoutNull(avro));
            case RECORD, ENUM -> json.put("$ref", "#/components/schemas/" + define(avro));
            case ARRAY -> json.put("type", "array").set("items", describe(avro.getElementType()));
            case MAP -> json.put("type", "object").set("additionalProperties", describe(avro.getValueType()));
            case STRING -> json.put("type", "string");
            case BOOLEAN -> json.put("type", "boolean");
            case INT, LONG -> json.put("type", "integer");
            case DOUBLE -> json.put("type", "number");
            default -> throw new IllegalArgumentException("No JSON form for " + avro);
        };
    }

    /** Gives the component's name. */
    private String define(Schema avro) {
        String name = avro.getName().replaceFirst("(Event|Record)$", "");
        ObjectNode component = components.withObjectProperty(name).put("description", avro.getDoc());
        if (avro.getType() == Schema.Type.ENUM) {
            ArrayNode symbols = component.put("type", "string").putArray("enum");
            avro.getEnumSymbols().stream()
                    .filter(symbol -> !symbol.equals(avro.getEnumDefault()))
                    .forEach(symbols::add);
            return name;
        }
        // A record that is used in several places is defined each time.
        component.put("type", "object").remove("required");
        for (Schema.Field field : avro.getFields()) {
            ObjectNode property = describe(field.schema()).put("description", field.doc());
            if (!field.hasDefaultValue()) {
                component.withArrayProperty("required").add(field.name());
            } else if (!(field.defaultVal() instanceof JsonProperties.Null)) {
                property.putPOJO("default", field.defaultVal());
            }
            component.withObjectProperty("properties").set(field.name(), property);
        }
        return name;
    }
}
