package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.itinerant.core.travel.RoadMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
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
    void whatAReleaseDescribedStillHolds() throws IOException {
        OpenApi described = new OpenApi();
        try (Stream<Path> files = Files.list(Path.of("src/test/released"))) {
            assertThat(files).isNotEmpty().allSatisfy(file -> {
                JsonNode released = new YAMLMapper().readTree(file.toFile());
                for (String part : List.of("/components/schemas", "/components/parameters")) {
                    assertKept(described, released.at(part), described.file.at(part), part);
                }
            });
        }
    }

    /** Properties and symbols may be added, and wording may change. What is required may not. */
    private static void assertKept(OpenApi described, JsonNode released, JsonNode current, String path) {
        JsonNode now = released.has("$ref") ? current : described.resolve(current);
        if (released.isObject()) {
            assertThat(now.path("required")).as(path).isEqualTo(released.path("required"));
            released.properties().stream()
                    .filter(field -> !field.getKey().equals("description"))
                    .forEach(field -> assertKept(
                            described, field.getValue(), now.path(field.getKey()), path + "/" + field.getKey()));
        } else if (path.endsWith("/enum")) {
            assertThat(now).as(path).containsAll(released);
        } else {
            assertThat(now).as(path).isEqualTo(released);
        }
    }

    @Test
    void everyComponentIsUsedAndNoDescriptionIsNull() throws IOException {
        JsonNode file = new OpenApi().file;
        List<String> references = file.findValuesAsText("$ref");
        assertThat(file.at("/components/schemas").properties())
                .allSatisfy(component -> assertThat(references).contains("#/components/schemas/" + component.getKey()));
        assertThat(file.findValues("description")).allMatch(JsonNode::isTextual);
    }
}
