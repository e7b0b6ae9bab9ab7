package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.Locale;

/** The served OpenAPI document, and the part of JSON Schema that it uses for answers. */
final class OpenApi {
    final JsonNode file;

    OpenApi() throws IOException {
        file = new YAMLMapper().readTree(OpenApiDocument.yaml());
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? file.at(node.get("$ref").asText().substring(1)) : node;
    }

    /** Fails on a field that is missing, of another type, or not described. */
    void check(JsonNode value, JsonNode reference, String path) {
        JsonNode schema = resolve(reference);
        String type = value.isIntegralNumber() && !schema.path("type").asText().equals("number")
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.path("type").toString()).as(path).contains(type);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(path).contains(value);
        }
        schema.path("required")
                .forEach(name -> assertThat(value.has(name.asText()))
                        .as("%s.%s", path, name)
                        .isTrue());
        value.forEachEntry((name, field) -> check(
                field,
                schema.has("properties") ? schema.get("properties").path(name) : schema.path("additionalProperties"),
                path + "." + name));
        if (value.isArray()) {
            value.forEach(item -> check(item, schema.path("items"), path + "[]"));
        }
    }
}
