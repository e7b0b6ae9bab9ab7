package io.itinerant.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.itinerant.formats.json.JsonSchemas;
import java.io.IOException;

/** The API's description: the routes of {@code openapi.yaml}, with the schemas that follow from the Avro ones. */
final class OpenApiDocument {
    private OpenApiDocument() {}

    static byte[] yaml() throws IOException {
        YAMLMapper yaml = new YAMLMapper().disable(YAMLGenerator.Feature.SPLIT_LINES);
        JsonNode document = yaml.readTree(ConsoleFiles.read("openapi.yaml"));
        JsonSchemas.addTo(document.withObject("/components/schemas"));
        return yaml.writeValueAsBytes(document);
    }
}
