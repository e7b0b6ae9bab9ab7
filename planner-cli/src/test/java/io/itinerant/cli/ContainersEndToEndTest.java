package io.itinerant.cli;

import static org.junit.jupiter.api.Assumptions.abort;

import com.github.dockerjava.api.command.CreateContainerCmd;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.kafka.KafkaContainer;

/** The images are those of docker-compose.yml. */
@Timeout(900)
class ContainersEndToEndTest {
    private static final int REGISTRY_PORT = 8081;

    @Test
    void onKafkaAndConfluentSchemaRegistry(@TempDir Path directory) throws Exception {
        if (!mayHaveDocker() || !DockerClientFactory.instance().isDockerAvailable()) {
            String why = "ContainersEndToEndTest was skipped: there is no Docker engine.";
            System.err.println(why);
            abort(why);
        }
        try (Network network = Network.newNetwork();
                KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.0");
                GenericContainer<?> registry = new GenericContainer<>("confluentinc/cp-schema-registry:8.0.0")) {
            kafka.withNetwork(network)
                    .withListener("kafka:19092")
                    .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false")
                    .withCreateContainerCmdModifier(ContainersEndToEndTest::publishOnLoopback)
                    .start();
            registry.withNetwork(network)
                    .withExposedPorts(REGISTRY_PORT)
                    .withEnv("SCHEMA_REGISTRY_HOST_NAME", "registry")
                    .withEnv("SCHEMA_REGISTRY_LISTENERS", "http://0.0.0.0:" + REGISTRY_PORT)
                    .withEnv("SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS", "PLAINTEXT://kafka:19092")
                    .withEnv("SCHEMA_REGISTRY_KAFKASTORE_TOPIC_REPLICATION_FACTOR", "1")
                    .withCreateContainerCmdModifier(ContainersEndToEndTest::publishOnLoopback)
                    .waitingFor(Wait.forHttp("/subjects").withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            String url = "http://" + registry.getHost() + ":" + registry.getMappedPort(REGISTRY_PORT);
            new EndToEnd(kafka.getBootstrapServers(), url, directory).run();
        }
    }

    /** Testcontainers logs an error when it finds no engine, so it is asked only where there is a sign of one. */
    private static boolean mayHaveDocker() {
        Path home = Path.of(System.getProperty("user.home"));
        return OS.WINDOWS.isCurrentOs()
                || System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                Path.of("/var/run/docker.sock"),
                                Path.of(System.getenv().getOrDefault("XDG_RUNTIME_DIR", "/run"), "docker.sock"),
                                home.resolve(".docker/run/docker.sock"),
                                home.resolve(".docker/desktop/docker.sock"),
                                home.resolve(".testcontainers.properties"))
                        .anyMatch(Files::exists);
    }

    /** An engine on another machine could not be reached on its loopback. */
    private static void publishOnLoopback(CreateContainerCmd container) {
        if (DockerClientFactory.instance().dockerHostIpAddress().equals("localhost")) {
            container
                    .getHostConfig()
                    .withPortBindings(Arrays.stream(container.getExposedPorts())
                            .map(port -> new PortBinding(Ports.Binding.bindIp("127.0.0.1"), port))
                            .toList());
        }
    }
}
