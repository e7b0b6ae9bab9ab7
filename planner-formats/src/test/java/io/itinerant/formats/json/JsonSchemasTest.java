package io.itinerant.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.Test;

class JsonSchemasTest {
    private static final Schema FORECAST = new Schema.Parser().parse("""
            {"type": "record", "name": "ForecastEvent", "doc": "A forecast.", "fields": [
              {"name": "id", "type": "string", "doc": "Its id."},
              {"name": "at", "type": ["null", {"type": "long", "logicalType": "timestamp-millis"}], "default": null,
               "doc": "When."},
              {"name": "sky", "default": "CLEAR", "doc": "The sky.", "type":
                {"type": "enum", "name": "Sky", "doc": "Cover.", "symbols": ["UNKNOWN", "CLEAR"], "default": "UNKNOWN"}},
              {"name": "odds", "type": {"type": "map", "values": "double"}, "default": {}, "doc": "By hazard."}]}
            """);

    @Test
    void aRecordBecomesAComponentWithItsDocsDefaultsAndRequiredFields() throws IOException {
        ObjectNode components = (ObjectNode) json("""
                {"Forecast": {"properties": {"age": {"type": "integer"}}}}
                """);
        JsonSchemas schemas = new JsonSchemas(components);

        schemas.describe(FORECAST);
        assertThat(schemas.describe(FORECAST).path("$ref").asText()).isEqualTo("#/components/schemas/Forecast");

        assertThat(json(components.toString())).isEqualTo(json("""
                {"Sky": {"type": "string", "description": "Cover.", "enum": ["CLEAR"]},
                 "Forecast": {"type": "object", "description": "A forecast.", "required": ["id"], "properties": {
                   "age": {"type": "integer"},
                   "id": {"type": "string", "description": "Its id."},
                   "at": {"type": "string", "format": "date-time", "description": "When."},
                   "sky": {"$ref": "#/components/schemas/Sky", "default": "CLEAR", "description": "The sky."},
                   "odds": {"type": "object", "additionalProperties": {"type": "number"}, "default": {},
                            "description": "By hazard."}}}}
                """));
    }

    @Test
    void aMapOfNumbersIsWrittenAsItIsDescribed() {
        var forecast = new GenericRecordBuilder(FORECAST).set("id", "f").set("odds", Map.of("rain", 0.25));

        assertThat(JsonOutput.of(forecast.build(), ZoneOffset.UTC)).isEqualToIgnoringNewLines("""
                {"id":"f","sky":"CLEAR","odds":{"rain":0.25}}
                """);
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }
}
