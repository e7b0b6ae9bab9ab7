package io.itinerant.cli;

import static org.apache.kafka.common.acl.AclOperation.CREATE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE_CONFIGS;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.apache.kafka.common.resource.ResourceType.TRANSACTIONAL_ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.schemas.TripEvent;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.TopicSetup;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Tries what docs/configuration.md says of security, ACLs, topics and schemas that are registered beforehand. */
@Timeout(150)
@ExtendWith(SharedPlatform.class)
class SecuredPlatformTest {
    private static final String USER_INFO = Platform.USER + ":" + Platform.REGISTRY_PASSWORD;

    private final Platform platform;

    @TempDir
    Path directory;

    SecuredPlatformTest(Platform platform) {
        this.platform = platform;
    }

    @Test
    void theDocumentedAclsAndSchemasSufficeAndDebugLogsHoldNoSecret() throws Exception {
        platform.allow(TOPIC, "secured.", CREATE, DESCRIBE_CONFIGS, READ, WRITE);
        platform.allow(GROUP, "secured.", READ);
        platform.allow(TRANSACTIONAL_ID, "secured.", WRITE);
        Connection connection = guarded("secured");
        Map<String, String> withoutLogin = new HashMap<>(connection.kafkaProperties());
        Map<String, String> environment = Map.of(
                "ITINERANT_KAFKA_SASL_JAAS_CONFIG",
                withoutLogin.remove("sasl.jaas.config"),
                "ITINERANT_KAFKA_COMMIT_INTERVAL_MS",
                "77",
                "ITINERANT_KAFKA_POLL_MS",
                "100",
                "ITINERANT_REGISTRY_BASIC_AUTH_USER_INFO",
                USER_INFO,
                "ITINERANT_REGISTRY_AUTO_REGISTER_SCHEMAS",
                "false",
                "ITINERANT_LOG",
                "DEBUG",
                "ITINERANT_LIBRARY_LOG",
                "DEBUG");
        Isle file = new Isle(connection.withKafkaProperties(withoutLogin).withRegistryProperties(Map.of()), directory);
        Isle client = new Isle(connection, directory);
        register("secured.itineraries", "itinerary");
        register("secured.rejections", "rejection");
        register("secured.regions", "region");
        register("secured.places", "place");

        try (ServeProcess service = new ServeProcess(directory, environment, file.flags())) {
            service.ready("http");
            client.send(Isle.REGION);
            assertThatThrownBy(() -> client.send(Isle.trip("a")))
                    .hasMessageContaining("secured.trip-requests-value. Register it there");
            register("secured.trip-requests", "trip");
            client.send(Isle.trip("a"));
            assertThat(client.run("watch", "--json", "--count=1").out()).contains("COMPLETE");

            Isle stranger = new Isle(
                    connection.withRegistryProperties(Map.of("basic.auth.user.info", "planner:wrong-s3cret")),
                    directory);
            assertThatThrownBy(() -> stranger.send(Isle.REGION))
                    .hasMessageContainingAll("HTTP 401", "check the credentials")
                    .hasMessageNotContaining("s3cret");

            assertThat(service.stop()).isZero();
            String encoded = Base64.getEncoder().encodeToString(USER_INFO.getBytes(StandardCharsets.UTF_8));
            assertThat(service.errors().lines())
                    .filteredOn(line -> line.contains("s3cret") || line.contains(encoded))
                    .isEmpty();
            assertThat(service.errors().contains("commit.interval.ms = 77"))
                    .as("the log shows the settings of Streams")
                    .isTrue();
        }
    }

    @Test
    void aWrongPasswordIsReportedWithoutIt() throws Exception {
        Isle.Result result = new Isle(platform.guarded("wrong-s3cret"), directory).run("watch");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .hasLineCount(1)
                .contains("Authentication failed")
                .doesNotContain("s3cret");
    }

    @Test
    void eachMissingPermissionIsNamed() throws Exception {
        Isle isle = new Isle(guarded("denied"), directory);
        register("denied.itineraries", "itinerary");
        register("denied.rejections", "rejection");
        failureOf(isle).hasMessageContainingAll("Cannot create the topic denied.", "lacks a permission");
        platform.allow(TOPIC, "denied.", CREATE, READ);
        failureOf(isle).hasMessageContaining("lacks the permission WRITE on the topic denied.internal.inbox");
        platform.allow(TOPIC, "denied.", WRITE);
        failureOf(isle).hasMessageContainingAll("DescribeConfigs", "lacks a permission");
        platform.allow(TOPIC, "denied.", DESCRIBE_CONFIGS);
        platform.allow(GROUP, "denied.", READ);
        failureOf(isle).hasMessageContainingAll("lacks a permission", "Transactional");

        register("loner.itineraries", "itinerary");
        register("loner.rejections", "rejection");
        platform.allow(TOPIC, "loner.", CREATE, DESCRIBE_CONFIGS, READ, WRITE);
        platform.allow(TRANSACTIONAL_ID, "loner.", WRITE);
        failureOf(new Isle(guarded("loner"), directory)).hasMessageContainingAll("lacks a permission", "group: loner.");
    }

    @Test
    void topicsGetTheirPoliciesAndWrongOnesAreNamed() throws Exception {
        new TopicSetup(platform.admin(), platform.open().withTopics(new Topics("fresh"))).ensure(1);
        Map.of("places", "compact", "itineraries", "compact", "trip-progress", "delete", "internal.inbox", "delete")
                .forEach((name, policy) -> await().ignoreExceptions()
                        .untilAsserted(
                                () -> assertThat(policyOf("fresh." + name)).isEqualTo(policy)));

        platform.admin()
                .createTopics(List.of(
                        topic("wrong.internal.graph", "compact,delete"),
                        topic("wrong.internal.inbox", "compact"),
                        topic("wrong.planner-trips-changelog", "delete")))
                .all()
                .get();
        await().until(() -> platform.admin().listTopics().names().get().stream()
                        .filter(name -> name.startsWith("wrong."))
                        .count()
                == 3);
        failureOf(new Isle(platform.open().withTopics(new Topics("wrong")), directory))
                .hasMessageContainingAll(
                        "wrong.internal.graph has cleanup.policy=compact,delete but needs compact",
                        "wrong.internal.inbox has cleanup.policy=compact but needs delete",
                        "wrong.planner-trips-changelog has cleanup.policy=delete but needs compact");
    }

    private static AbstractThrowableAssert<?, ? extends Throwable> failureOf(Isle isle) {
        return assertThatThrownBy(() -> {
            try (PlannerService service = isle.serve()) {
                service.awaitStopped();
            }
        });
    }

    private static NewTopic topic(String name, String policy) {
        return new NewTopic(name, 1, (short) 1).configs(Map.of("cleanup.policy", policy));
    }

    private String policyOf(String topic) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return platform.admin()
                .describeConfigs(List.of(resource))
                .all()
                .get()
                .get(resource)
                .get("cleanup.policy")
                .value();
    }

    private Connection guarded(String prefix) {
        return platform.guarded(Platform.KAFKA_PASSWORD)
                .withTopics(new Topics(prefix))
                .withRegistryProperties(Map.of("basic.auth.user.info", USER_INFO, "auto.register.schemas", "false"));
    }

    private void register(String topic, String file) throws IOException, InterruptedException {
        try (InputStream schema = TripEvent.class.getResourceAsStream(file + ".avsc")) {
            String text = new String(schema.readAllBytes(), StandardCharsets.UTF_8);
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(platform.open().registryUrl() + "/subjects/" + topic + "-value/versions"))
                    .POST(HttpRequest.BodyPublishers.ofString(
                            new ObjectMapper().writeValueAsString(Map.of("schema", text))))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(request, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(200);
        }
    }
}
