package io.itinerant.cli.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.core.model.Event;
import io.itinerant.schemas.LinkEvent;
import io.itinerant.schemas.PlaceEvent;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.schemas.serde.SchemaRegistry;
import io.itinerant.stream.wire.WireEvents;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedRegistryTest {
    private static final Schema LINK = LinkEvent.getClassSchema();
    private static final Schema PLACE = PlaceEvent.getClassSchema();

    private final HttpClient http = HttpClient.newHttpClient();

    @TempDir
    Path data;

    private EmbeddedRegistry registry;

    @BeforeEach
    void start() {
        registry = new EmbeddedRegistry(data.resolve("schemas.json"), 0);
    }

    @AfterEach
    void stop() {
        registry.close();
    }

    @Test
    void aSchemaHasOneIdUnderEverySubjectAndKeepsItAcrossARestart() {
        assertThat(client(true).idOf("a", LINK)).isEqualTo(1);
        assertThat(client(true).idOf("b/c d", LINK)).isEqualTo(1);
        stop();
        start();
        assertThat(client(true).idOf("a", PLACE)).isEqualTo(2);
        assertThat(client(false).idOf("b/c d", LINK)).isEqualTo(1);
        assertThat(client(false).byId(1).getName()).isEqualTo("LinkEvent");
    }

    @Test
    void servesSubjectsVersionsAndGuids() throws Exception {
        client(true).idOf("a", LINK);
        client(true).idOf("a", PLACE);
        client(true).idOf("a", LINK);
        assertThat(get("/subjects")).hasToString("[\"a\"]");
        assertThat(get("/subjects/a/versions")).hasToString("[1,2]");
        UUID guid =
                UUID.fromString(get("/subjects/a/versions/latest").path("guid").asText());
        assertThat(client(true).byGuid(guid).getName()).isEqualTo("PlaceEvent");
        assertThat(get("/subjects/b/versions").path("error_code").asInt()).isEqualTo(40401);
        assertThat(get("/subjects/a/versions/3").path("error_code").asInt()).isEqualTo(40402);
        assertThat(get("/schemas/ids/3").path("error_code").asInt()).isEqualTo(40403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"region", "place", "link", "closure", "trip", "progress"})
    void aPublishedFileRegisteredByHandIsFoundWithoutAutoRegistration(String name) throws Exception {
        Schema ours = WireEvents.schemaOf(Event.Type.valueOf(name.toUpperCase(Locale.ROOT)));
        assertThatThrownBy(() -> client(false).idOf("s", ours))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining("auto.register.schemas is false");
        try (InputStream file = LinkEvent.class.getResourceAsStream(name + ".avsc")) {
            String text = new String(file.readAllBytes(), StandardCharsets.UTF_8);
            send(post(new ObjectMapper().writeValueAsString(Map.of("schema", text))));
        }
        assertThat(client(false).idOf("s", ours)).isEqualTo(1);
    }

    @Test
    void refusesWhatIsNoSchemaAndCallsFromWebPages() throws Exception {
        assertThat(send(post("{\"schema\":\"nonsense\"}")).path("error_code").asInt())
                .isEqualTo(42201);
        assertThat(send(post("[")).path("error_code").asInt()).isEqualTo(42201);
        HttpRequest.Builder fromPage = post("{\"schema\":\"\\\"int\\\"\"}").header("Origin", "null");
        assertThat(send(fromPage).path("error_code").asInt()).isEqualTo(403);
        assertThat(get("/subjects")).isEmpty();
    }

    @Test
    void aDamagedFileIsNotTakenForAnEmptyRegistry() throws Exception {
        Path file = Files.writeString(data.resolve("damaged.json"), "{\"format\":1,\"vers");
        assertThatThrownBy(() -> new SchemaStore(file))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("damaged.json");
    }

    private SchemaRegistry client(boolean autoRegister) {
        return SchemaRegistry.connect(
                Map.of("schema.registry.url", registry.url(), "auto.register.schemas", autoRegister));
    }

    private HttpRequest.Builder post(String body) {
        return HttpRequest.newBuilder(URI.create(registry.url() + "/subjects/s/versions"))
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private JsonNode get(String path) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(registry.url() + path)));
    }

    private JsonNode send(HttpRequest.Builder request) throws Exception {
        return new ObjectMapper()
                .readTree(http.send(request.build(), HttpResponse.BodyHandlers.ofString())
                        .body());
    }
}
