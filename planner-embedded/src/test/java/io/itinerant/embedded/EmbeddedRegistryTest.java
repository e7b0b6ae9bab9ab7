package io.itinerant.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.core.model.Event;
import io.itinerant.formats.avro.WireEvents;
import io.itinerant.schemas.LinkEvent;
import io.itinerant.schemas.PlaceEvent;
import io.itinerant.schemas.serde.RegistrySerde;
import io.itinerant.schemas.serde.RegistryUnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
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
    void aSchemaHasOneIdUnderEverySubjectAndKeepsItAcrossARestart() throws IOException {
        assertThat(idOf(true, "a", LINK)).isEqualTo(1);
        assertThat(idOf(true, "b/c d", LINK)).isEqualTo(1);
        byte[] link = serde(true).serializer().serialize("a", blank(LINK));
        stop();
        start();
        assertThat(idOf(true, "a", PLACE)).isEqualTo(2);
        assertThat(idOf(false, "b/c d", LINK)).isEqualTo(1);
        assertThat(serde(false).deserializer().deserialize("a", link)).isEqualTo(blank(LINK));
    }

    @Test
    void servesSubjectsVersionsAndGuids() throws Exception {
        idOf(true, "a", LINK);
        idOf(true, "a", PLACE);
        idOf(true, "a", LINK);
        assertThat(get("/subjects")).hasToString("[\"a-value\"]");
        assertThat(get("/subjects/a-value/versions")).hasToString("[1,2]");
        UUID guid = UUID.fromString(
                get("/subjects/a-value/versions/latest").path("guid").asText());
        assertThat(get("/schemas/guids/" + guid).path("schema").asText()).contains("PlaceEvent");
        assertThat(get("/subjects/b/versions").path("error_code").asInt()).isEqualTo(40401);
        assertThat(get("/subjects/a-value/versions/3").path("error_code").asInt())
                .isEqualTo(40402);
        assertThat(get("/subjects/a-value/versions/0").path("error_code").asInt())
                .isEqualTo(42202);
        assertThat(get("/subjects/a-value/versions/1/schema").path("name").asText())
                .isEqualTo("LinkEvent");
        assertThat(get("/schemas/ids/3").path("error_code").asInt()).isEqualTo(40403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"region", "place", "link", "closure", "trip", "progress"})
    void aPublishedFileRegisteredByHandIsFoundWithoutAutoRegistration(String name) throws Exception {
        Schema ours = WireEvents.schemaOf(Event.Type.valueOf(name.toUpperCase(Locale.ROOT)));
        assertThatThrownBy(() -> idOf(false, "s", ours))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining("auto.register.schemas is false");
        try (InputStream file = LinkEvent.class.getResourceAsStream(name + ".avsc")) {
            String text = new String(file.readAllBytes(), StandardCharsets.UTF_8);
            send(post(new ObjectMapper().writeValueAsString(Map.of("schema", text))));
        }
        assertThat(idOf(false, "s", ours)).isEqualTo(1);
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
    void theFileAndItsGuidsStayAsReleased() throws Exception {
        String released = """
                {"format":1,"versions":[{"subject":"s","version":1,"id":1,"schema":"\\"int\\""}]}""";
        Path file = data.resolve("released.json");
        new SchemaStore(file).register("s", "\"int\"");

        assertThat(file).hasContent(released);
        assertThat(new SchemaStore(file).all().get(0).guid()).hasToString("ef524ea1-b91e-3317-bd93-8ade36c1db32");
        Files.writeString(file, released.replace("\"format\":1", "\"format\":2"));
        assertThatThrownBy(() -> new SchemaStore(file)).hasMessageContaining("format that this version does not know");
    }

    @Test
    void aDamagedFileIsNotTakenForAnEmptyRegistry() throws Exception {
        Path file = Files.writeString(data.resolve("damaged.json"), "{\"format\":1,\"vers");
        assertThatThrownBy(() -> new SchemaStore(file))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("damaged.json");
    }

    private int idOf(boolean autoRegister, String topic, Schema schema) throws IOException {
        return ByteBuffer.wrap(serde(autoRegister).serializer().serialize(topic, blank(schema)))
                .getInt(1);
    }

    private RegistrySerde<SpecificRecord> serde(boolean autoRegister) {
        RegistrySerde<SpecificRecord> serde = new RegistrySerde<>();
        serde.configure(Map.of("schema.registry.url", registry.url(), "auto.register.schemas", autoRegister), false);
        return serde;
    }

    private static SpecificRecord blank(Schema schema) throws IOException {
        return new SpecificDatumReader<SpecificRecord>(schema)
                .read(null, DecoderFactory.get().binaryDecoder(new byte[1024], null));
    }

    private HttpRequest.Builder post(String body) {
        return HttpRequest.newBuilder(URI.create(registry.url() + "/subjects/s-value/versions"))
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
