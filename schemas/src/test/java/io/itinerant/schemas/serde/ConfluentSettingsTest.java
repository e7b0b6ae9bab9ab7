package io.itinerant.schemas.serde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.itinerant.schemas.LinkEvent;
import io.itinerant.schemas.PlaceEvent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.avro.Schema;
import org.apache.kafka.common.config.ConfigException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Confluent's settings make the client send, to a server that is scripted by path and query. */
class ConfluentSettingsTest {
    private static final Schema LINK = LinkEvent.getClassSchema();
    private static final Schema PLACE = PlaceEvent.getClassSchema();
    private static final String BY_ID = "/schemas/ids/1";
    private static final String TOKEN = "/token?tenant=t";

    private record Reply(int status, String body) {}

    private record Request(String target, Headers headers, String body) {}

    private final Map<String, Reply> replies = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final AtomicLong nanos = new AtomicLong();
    private volatile String revoked = "";
    private HttpServer server;
    private int port;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        port = server.getAddress().getPort();
        reply(BY_ID, schema(LINK));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void oneIdIsAnotherSchemaInEachContextAndAGuidIsOneInAll() {
        UUID guid = new UUID(1, 2);
        reply(BY_ID + "?subject=links-value", schema(LINK));
        reply(BY_ID + "?subject=places-value", schema(PLACE));
        reply("/schemas/guids/" + guid, schema(PLACE));
        Framing framing = Framing.of(settings());
        for (int round = 0; round < 2; round++) {
            assertThat(readIdOne(framing, "links")).isEqualTo(LINK);
            assertThat(readIdOne(framing, "places")).isEqualTo(PLACE);
            ByteBuffer byGuid =
                    ByteBuffer.allocate(17).put((byte) 1).putLong(1).putLong(2).flip();
            assertThat(framing.unframe("topic" + round, null, byGuid)).isEqualTo(PLACE);
        }
        assertThat(requests).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 404, 422})
    void aRegistryThatRefusesTheSubjectIsAskedWithoutIt(int status) {
        replies.put(BY_ID + "?subject=links-value", new Reply(status, "{\"error_code\":40403}"));
        assertThat(readIdOne(Framing.of(settings()), "links")).isEqualTo(LINK);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403, 500})
    void aFailureDoesNotLeadToTheSameIdInAnotherContext(int status) {
        replies.put(BY_ID + "?subject=places-value", new Reply(status, "{}"));
        assertThatThrownBy(() -> readIdOne(Framing.of(settings()), "places"))
                .isInstanceOf(RegistryUnavailableException.class);
    }

    @Test
    void aReferenceIsInItsSchemasContext() {
        ObjectNode referrer = JsonNodeFactory.instance.objectNode().put("subject", ":.eu:links-value");
        referrer.put("schema", "{\"type\":\"array\",\"items\":\"" + LINK.getFullName() + "\"}");
        referrer.putArray("references").addObject().put("subject", "link").put("version", 2);
        reply(BY_ID + "?subject=links-value", referrer);
        reply("/subjects/:.eu:link/versions/2?deleted=true", schema(LINK));
        assertThat(readIdOne(Framing.of(settings()), "links").getElementType()).isEqualTo(LINK);
    }

    @ParameterizedTest
    @CsvSource({
        "TopicNameStrategy, links-value, ?subject=links-value",
        "RecordNameStrategy, io.itinerant.schemas.LinkEvent, ''",
        "TopicRecordNameStrategy, links-io.itinerant.schemas.LinkEvent, ''"
    })
    void theStrategyNamesTheSubject(String strategy, String subject, String query) {
        reply("/subjects/" + subject + "/versions", schema(LINK));
        reply(BY_ID + query, schema(LINK));
        Framing framing =
                Framing.of(settings("value.subject.name.strategy=io.confluent.kafka.serializers.subject." + strategy));
        assertThat(write(framing)).containsExactly(0, 0, 0, 0, 7);
        readIdOne(framing, "links");
        assertThat(requests.get(1).target()).isEqualTo(BY_ID + query);
    }

    @ParameterizedTest
    @CsvSource({"true, /versions", "false, ''"})
    void normalizesBothToRegisterAndToLookUp(boolean register, String route) {
        reply("/subjects/links-value" + route + "?normalize=true", schema(LINK));
        assertThat(write(Framing.of(settings("normalize.schemas=true", "auto.register.schemas=" + register))))
                .endsWith(7);
    }

    @Test
    void aSchemaThatTheRegistryKnowsOnlyByAnotherTextIsFoundAmongItsVersions() {
        Map<String, String> settings = settings("auto.register.schemas=false");
        String versions = "/subjects/links-value/versions";
        replies.put("/subjects/links-value", new Reply(404, "{\"error_code\":40401}"));
        replies.put(versions, new Reply(200, "[1,3]"));
        reply(versions + "/1", schema(LINK).put("schema", LINK.toString(true)));
        reply(versions + "/3", schema(PLACE).put("id", 8));
        assertThat(write(Framing.of(settings))).endsWith(7);

        replies.put(versions, new Reply(200, "[3]"));
        assertThatThrownBy(() -> write(Framing.of(settings))).hasMessageContaining("Register it there");
    }

    @Test
    void theLatestVersionIsUsedOnlyIfTheBytesFitIt() {
        Map<String, String> settings = settings("use.latest.version=true", "auto.register.schemas=false");
        String latest = "/subjects/links-value/versions/latest";
        reply(latest, schema(new Schema.Parser().parse(LINK.toString().replace("\"doc\":\"", "\"doc\":\"New. "))));
        assertThat(write(Framing.of(settings))).endsWith(7);
        reply(latest, schema(new Schema.Parser().parse(LINK.toString().replace("\"int\"", "\"double\""))));
        assertThatThrownBy(() -> write(Framing.of(settings)))
                .hasMessageContainingAll("use.latest.version", "links-value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "use.schema.id=4",
                "use.latest.with.metadata=major=2",
                "context.name.strategy=com.example.Contexts",
                "value.subject.name.strategy=com.example.Subjects",
                "value.schema.id.serializer=io.confluent.kafka.serializers.schema.id.HeaderSchemaIdSerializer",
                "rule.executors=encrypt",
                "schema.reflection=true",
                "bearer.auth.credentials.source=SASL_OAUTHBEARER_INHERIT",
                "bearer.auth.credentials.source=OAUTHBEARER",
                "request.header.X-Key=open\nsesame",
                "request.header.Host=sesame",
                "proxy.host=localhost"
            })
    void whatCannotBeHonouredIsRefusedByName(String setting) {
        for (String prefix : List.of("", "schema.registry.")) {
            assertThatThrownBy(() -> Framing.of(settings(prefix + setting)))
                    .isInstanceOf(ConfigException.class)
                    .hasMessageContaining(setting.substring(0, setting.indexOf('=')))
                    .hasMessageNotContaining("sesame");
        }
    }

    @Test
    void confluentsDefaultsChangeNothing() {
        reply("/subjects/links-value/versions", schema(LINK));
        Framing framing = Framing.of(settings(
                "use.schema.id=-1",
                "use.latest.version=false",
                "normalize.schemas=false",
                "schema.reflection=FALSE",
                "rule.executors=",
                "proxy.host=",
                "proxy.port=-1",
                "max.retries=3",
                "bearer.auth.credentials.source=STATIC_TOKEN",
                "context.name.strategy=io.confluent.kafka.serializers.context.NullContextNameStrategy"));
        assertThat(write(framing)).endsWith(7);
        assertThat(requests.get(0).headers()).doesNotContainKey("Authorization");
    }

    @Test
    void whatHasNoEffectIsNamed() {
        RegistrySettings settings = new RegistrySettings(settings(
                "max.retries=9",
                "schema.registry.misspelt=1",
                "use.latest.version=true",
                "bearer.auth.logical.cluster=lsrc-1",
                "normalize.schemas=true",
                "linger.ms=5"));
        new RestRegistry(settings, nanos::get).byId(1, null);
        assertThat(UnsupportedSettings.unheeded(settings))
                .containsExactly(
                        "bearer.auth.logical.cluster", "max.retries", "schema.registry.misspelt", "use.latest.version");
    }

    @Test
    void aHostMayHaveAnUnderscore() {
        client("schema.registry.url=http://a:%62@schema_registry:" + port + "/").byId(1, null);
        assertThat(lastHeader("Authorization")).isEqualTo("Basic YTpi");
        assertThatThrownBy(() ->
                        client("schema.registry.url=http://a:b@no_such:" + port).byId(1, null))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining("http://no_such:" + port + " (unknown host)");
        assertThatThrownBy(() -> client("schema.registry.url=https://schema_registry:" + port))
                .hasMessageContaining("cannot verify a certificate");
    }

    @Test
    void goesThroughAProxy() {
        client("schema.registry.url=http://behind.invalid", "proxy.host=localhost", "proxy.port=" + port)
                .byId(1, null);
        assertThat(lastHeader("Host")).isEqualTo("behind.invalid");
    }

    @Test
    void logsInAsConfluentCloudWants() {
        issue("first");
        oauthClient().byId(1, null);
        assertThat(requests.get(0).body()).isEqualTo("grant_type=client_credentials&scope=read+write");
        assertThat(requests.get(0).headers().getFirst("Authorization")).isEqualTo("Basic YW5uOnNlc2FtZQ==");
        assertThat(lastHeader("Authorization")).isEqualTo("Bearer first");
        assertThat(lastHeader("target-sr-cluster")).isEqualTo("lsrc-1");
        assertThat(lastHeader("Confluent-Identity-Pool-Id")).isEqualTo("pool-2");

        client("bearer.auth.token=t", "bearer.auth.logical.cluster=lsrc-3", "request.header.X-Team=trips")
                .byId(1, null);
        assertThat(lastHeader("target-sr-cluster")).isEqualTo("lsrc-3");
        assertThat(lastHeader("X-Team")).isEqualTo("trips");
    }

    @Test
    void aTokenIsRenewedBeforeItsEndAndServesUntilThenIfThatFails() {
        SchemaRegistry client = oauthClient();
        issue("first");
        assertThat(tokenAt(0, client)).isEqualTo("Bearer first");
        issue("second");
        assertThat(tokenAt(699, client)).isEqualTo("Bearer first");
        assertThat(tokenAt(700, client)).isEqualTo("Bearer second");
        replies.put(TOKEN, new Reply(503, ""));
        assertThat(tokenAt(1_699, client)).isEqualTo("Bearer second");
        assertThatThrownBy(() -> tokenAt(1_700, client)).hasMessageContainingAll("OAuth token", "HTTP 503");
        issue("third");
        assertThat(tokenAt(1_704, client)).isEqualTo("Bearer third");
    }

    @Test
    void aRevokedTokenIsReplacedButNotAtEveryTry() {
        SchemaRegistry client = oauthClient();
        issue("first");
        tokenAt(0, client);
        revoked = "Bearer first";
        issue("second");
        assertThat(tokenAt(60, client)).isEqualTo("Bearer second");
        revoked = "Bearer second";
        assertThatThrownBy(() -> tokenAt(61, client)).hasMessageContaining("HTTP 401");
        assertThat(requests)
                .filteredOn(request -> request.target().equals(TOKEN))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | {"error": "invalid_client", "error_description": "sesame"} | HTTP 401, invalid_client
            400 | {"error": "sesame"}                                        | bearer.auth.client.secret
            200 | {"access_token": "open sesame"}                            | no usable access_token
            200 | <html>sesame</html>                                        | no usable access_token
            """)
    void anIssuersFailureIsToldWithoutSecrets(int status, String body, String told) {
        replies.put(TOKEN, new Reply(status, body));
        assertThatThrownBy(() -> oauthClient().byId(1, null))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining(told)
                .hasMessageNotContainingAny("sesame", "tenant")
                .hasNoCause();
    }

    private String tokenAt(int second, SchemaRegistry client) {
        nanos.set(Duration.ofSeconds(second).toNanos());
        client.byId(1, null);
        return lastHeader("Authorization");
    }

    private void issue(String token) {
        reply(
                TOKEN,
                JsonNodeFactory.instance.objectNode().put("access_token", token).put("expires_in", 1_000));
    }

    private SchemaRegistry oauthClient() {
        return client(
                "bearer.auth.credentials.source=OAUTHBEARER",
                "bearer.auth.issuer.endpoint.url=http://127.0.0.1:" + port + TOKEN,
                "bearer.auth.client.id=ann",
                "bearer.auth.client.secret=sesame",
                "bearer.auth.scope=read write",
                "bearer.auth.logical.cluster=lsrc-1",
                "schema.registry.bearer.auth.identity.pool.id=pool-2");
    }

    private SchemaRegistry client(String... lines) {
        return new RestRegistry(new RegistrySettings(settings(lines)), nanos::get);
    }

    private Map<String, String> settings(String... lines) {
        Map<String, String> settings = new HashMap<>(Map.of("schema.registry.url", "http://127.0.0.1:" + port));
        for (String line : lines) {
            String[] parts = line.split("=", 2);
            settings.put(parts[0], parts[1]);
        }
        return settings;
    }

    private String lastHeader(String name) {
        return requests.get(requests.size() - 1).headers().getFirst(name);
    }

    private static byte[] write(Framing framing) {
        return framing.frame("links", LINK, new byte[0]);
    }

    private static Schema readIdOne(Framing framing, String topic) {
        return framing.unframe(topic, null, ByteBuffer.wrap(new byte[] {0, 0, 0, 0, 1}));
    }

    private static ObjectNode schema(Schema schema) {
        return JsonNodeFactory.instance.objectNode().put("id", 7).put("schema", schema.toString());
    }

    private void reply(String target, ObjectNode body) {
        replies.put(target, new Reply(200, body.toString()));
    }

    private void answer(HttpExchange exchange) throws IOException {
        String query = exchange.getRequestURI().getQuery();
        String target = exchange.getRequestURI().getPath() + (query == null ? "" : "?" + query);
        Headers headers = exchange.getRequestHeaders();
        requests.add(new Request(
                target, headers, new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
        Reply reply = revoked.equals(headers.getFirst("Authorization"))
                ? new Reply(401, "{}")
                : replies.getOrDefault(target, new Reply(404, "{\"error_code\":40403}"));
        byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(reply.status(), body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
