package io.itinerant.cli;

import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.itinerant.embedded.EmbeddedBroker;
import io.itinerant.embedded.EmbeddedRegistry;
import io.itinerant.embedded.Loopback;
import io.itinerant.stream.kafka.Connection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/**
 * A platform's Kafka and registry, each with two doors. The open ones allow everything. The guarded broker wants SCRAM
 * over TLS and ACLs; the guarded registry wants basic auth and registers nothing.
 */
public final class Platform implements AutoCloseable {
    public static final String USER = "planner";
    public static final String KAFKA_PASSWORD = "scram-s3cret";
    public static final String STORE_PASSWORD = "store-s3cret";
    public static final String REGISTRY_PASSWORD = "basic-s3cret";

    private final Path keys;
    private final String guardedBootstrap = Loopback.HOST + ":" + Loopback.freePort(0, "");
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final EmbeddedBroker broker;
    private final EmbeddedRegistry registry;
    private final HttpServer guard;
    private final Admin admin;

    public Platform(Path directory) throws Exception {
        keys = directory.resolve("keys.p12");
        Tools.run(
                directory,
                "",
                Tools.ofJdk("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "san=ip:" + Loopback.HOST,
                "-keystore",
                keys.toString(),
                "-storepass",
                STORE_PASSWORD);
        broker = EmbeddedBroker.start(directory.resolve("kafka"), 0, this::secure);
        registry = new EmbeddedRegistry(directory.resolve("schemas.json"), 0);
        guard = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        guard.createContext("/", this::forward).setAuthenticator(new BasicAuthenticator("registry") {
            @Override
            public boolean checkCredentials(String user, String password) {
                return user.equals(USER) && password.equals(REGISTRY_PASSWORD);
            }
        });
        guard.start();
        admin = open().admin();
        ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(USER, scram, KAFKA_PASSWORD)))
                .all()
                .get();
        await().ignoreExceptions()
                .until(() -> admin.describeUserScramCredentials().users().get().contains(USER));
    }

    private void secure(Map<String, String> settings) {
        settings.merge("listeners", ",SASL_SSL://" + guardedBootstrap, String::concat);
        settings.merge("advertised.listeners", ",SASL_SSL://" + guardedBootstrap, String::concat);
        settings.put("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL");
        settings.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
        settings.put(
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        settings.put("ssl.keystore.location", keys.toString());
        settings.put("ssl.keystore.password", STORE_PASSWORD);
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        settings.put("super.users", "User:ANONYMOUS");
        settings.put("log.cleaner.backoff.ms", "500");
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (exchange.getRequestURI().getPath().endsWith("/versions")) {
                exchange.sendResponseHeaders(403, -1);
                return;
            }
            HttpResponse<byte[]> answer = http.send(
                    HttpRequest.newBuilder(URI.create(registry.url() + exchange.getRequestURI()))
                            .method(
                                    exchange.getRequestMethod(),
                                    HttpRequest.BodyPublishers.ofByteArray(
                                            exchange.getRequestBody().readAllBytes()))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            exchange.sendResponseHeaders(answer.statusCode(), answer.body().length);
            exchange.getResponseBody().write(answer.body());
        } catch (InterruptedException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    public Connection open() {
        return Connection.of(broker.bootstrap(), registry.url());
    }

    /** With Kafka's credentials, but not the registry's. */
    public Connection guarded(String kafkaPassword) {
        return Connection.of(
                        guardedBootstrap,
                        "http://" + Loopback.HOST + ":" + guard.getAddress().getPort())
                .withKafkaProperties(Map.of(
                        "security.protocol",
                        "SASL_SSL",
                        "sasl.mechanism",
                        "SCRAM-SHA-512",
                        "sasl.jaas.config",
                        "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + USER
                                + "\" password=\"" + kafkaPassword + "\";",
                        "ssl.truststore.location",
                        keys.toString(),
                        "ssl.truststore.password",
                        STORE_PASSWORD));
    }

    public Admin admin() {
        return admin;
    }

    public void allow(ResourceType type, String prefix, AclOperation... operations) throws Exception {
        List<AclBinding> acls = Arrays.stream(operations)
                .map(operation -> new AclBinding(
                        new ResourcePattern(type, prefix, PatternType.PREFIXED),
                        new AccessControlEntry("User:" + USER, "*", operation, AclPermissionType.ALLOW)))
                .toList();
        admin.createAcls(acls).all().get();
        for (AclBinding acl : acls) {
            await().until(() ->
                    !admin.describeAcls(acl.toFilter()).values().get().isEmpty());
        }
    }

    @Override
    public void close() {
        admin.close();
        guard.stop(0);
        registry.close();
        broker.close();
    }
}
