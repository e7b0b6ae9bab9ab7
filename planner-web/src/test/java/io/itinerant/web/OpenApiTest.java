package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.core.model.Event;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.formats.avro.WireEvents;
import io.itinerant.schemas.ItineraryRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void itDescribesEveryRouteAndNoOther() throws IOException {
        OpenApi described = new OpenApi();
        List<String> operations = new ArrayList<>();
        described
                .file
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    operations.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    assertThat(operation.path("tags").toString()).as(path).isIn("[\"stable\"]", "[\"console\"]");
                    assertThat(operation
                                    .path("parameters")
                                    .valueStream()
                                    .map(described::resolve)
                                    .filter(parameter ->
                                            parameter.path("in").asText().equals("path"))
                                    .map(parameter ->
                                            "{" + parameter.path("name").asText() + "}"))
                            .containsExactlyElementsOf(Stream.of(path.split("/", -1))
                                    .filter(part -> part.startsWith("{"))
                                    .toList());
                }));
        Api api = new Api(new AccessControl("127.0.0.1", null), Tiles.of("none", null, false), RoadMaps.NONE);
        assertThat(api.routes())
                .map(route -> route.method().name() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(operations);
        assertThat(described.file.findParents("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> described.resolve(reference).isMissingNode());
    }

    @Test
    void itsEventsHaveTheFieldsOfTheSchemas() throws IOException {
        OpenApi described = new OpenApi();
        for (Event.Type type : Event.Type.values()) {
            JsonNode kind = described.file.at(
                    "/components/schemas/Event/properties/" + type.name().toLowerCase(Locale.ROOT));
            compare(described, kind, WireEvents.schemaOf(type));
        }
        compare(described, described.file.at("/components/schemas/Itinerary"), ItineraryRecord.getClassSchema());
    }

    private static void compare(OpenApi described, JsonNode reference, Schema avro) {
        JsonNode schema = described.resolve(reference);
        assertThat(schema.isMissingNode()).as(avro.getFullName()).isFalse();
        switch (avro.getType()) {
            case UNION -> avro.getTypes().forEach(branch -> compare(described, schema, branch));
            case ARRAY -> compare(described, schema.path("items"), avro.getElementType());
            case ENUM ->
                assertThat(schema.path("enum").valueStream().map(JsonNode::asText))
                        .containsExactlyElementsOf(avro.getEnumSymbols().stream()
                                .filter(symbol -> !symbol.equals(avro.getEnumDefault()))
                                .toList());
            case RECORD ->
                avro.getFields()
                        .forEach(field ->
                                compare(described, schema.path("properties").path(field.name()), field.schema()));
            default -> {}
        }
    }
}
