package io.itinerant.cli.embedded;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;

/** One Kafka node that is both broker and controller. */
final class EmbeddedBroker implements AutoCloseable {
    private static final int NODE_ID = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    static EmbeddedBroker start(Path directory, int wantedPort) {
        return start(directory, wantedPort, settings -> {});
    }

    /** The same, with a last word on the broker's settings. */
    static EmbeddedBroker start(Path directory, int wantedPort, Consumer<Map<String, String>> adjust) {
        if (directory.toString().contains(",")) {
            throw new StartupException("Kafka cannot keep its data under a path with a comma: " + directory);
        }
        if (!Files.exists(directory.resolve("meta.properties"))) {
            // Formatting takes seconds, which nobody should wait only to hear that the port is in use.
            Loopback.freePort(wantedPort, "--kafka-port");
            format(directory);
        }
        // Picked last, since another process may take a free port until it is bound.
        int port = Loopback.freePort(wantedPort, "--kafka-port");
        int controllerPort = port;
        while (controllerPort == port) {
            controllerPort = Loopback.freePort(0, "--kafka-port");
        }
        Map<String, String> settings = settings(directory, port, controllerPort);
        adjust.accept(settings);
        KafkaRaftServer server = null;
        try {
            server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
            server.startup();
            return new EmbeddedBroker(server, port);
        } catch (Exception e) {
            if (server != null) {
                server.shutdown();
            }
            throw new StartupException(
                    "The embedded Kafka broker did not start: " + rootCause(e).getMessage(), e);
        }
    }

    String bootstrap() {
        return Loopback.HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    /** Does what {@code kafka-storage format} does, which takes its settings only from a file. */
    private static void format(Path directory) {
        Properties properties = new Properties();
        // The tool wants ports, but neither opens nor stores them.
        properties.putAll(settings(directory, 1, 2));
        Path file = directory.resolveSibling("format.properties");
        try (PrintStream quiet = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)) {
            try (OutputStream out = Files.newOutputStream(file)) {
                properties.store(out, null);
            }
            StorageTool.execute(
                    new String[] {"format", "--cluster-id=" + Uuid.randomUuid(), "--config=" + file}, quiet);
            Files.delete(file);
        } catch (Exception e) {
            throw new StartupException("Cannot prepare " + directory + " for Kafka: " + e.getMessage(), e);
        }
    }

    private static Map<String, String> settings(Path directory, int port, int controllerPort) {
        String broker = "PLAINTEXT://" + Loopback.HOST + ":" + port;
        String controller = Loopback.HOST + ":" + controllerPort;
        Map<String, String> settings = new HashMap<>();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", Integer.toString(NODE_ID));
        settings.put("log.dirs", directory.toString());
        settings.put("listeners", broker + "," + CONTROLLER + "://" + controller);
        settings.put("advertised.listeners", broker);
        settings.put("controller.listener.names", CONTROLLER);
        // A static quorum keeps no address on disk, so the ports may differ from one start to the next.
        settings.put("controller.quorum.voters", NODE_ID + "@" + controller);
        // A topic made by an early producer would have the wrong cleanup policy.
        settings.put("auto.create.topics.enable", "false");

        settings.put("offsets.topic.replication.factor", "1");
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("transaction.state.log.replication.factor", "1");
        settings.put("transaction.state.log.min.isr", "1");
        settings.put("transaction.state.log.num.partitions", "1");
        settings.put("share.coordinator.state.topic.replication.factor", "1");
        settings.put("share.coordinator.state.topic.min.isr", "1");

        // Starting and stopping each take a few heartbeats.
        settings.put("broker.heartbeat.interval.ms", "100");
        settings.put("server.max.startup.time.ms", "120000");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("group.streams.initial.rebalance.delay.ms", "0");
        settings.put("group.min.session.timeout.ms", "1000");
        settings.put("group.coordinator.append.linger.ms", "0");
        // Leave transaction.abort.timed.out.transaction.cleanup.interval.ms alone. A transaction that ends while a
        // starting broker's partitions have no leader gets no markers, which blocks their readers for good.

        // The heap and the cores are shared with the planner.
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        settings.put("num.network.threads", "2");
        settings.put("num.io.threads", "4");
        settings.put("background.threads", "2");
        settings.put("group.coordinator.threads", "1");
        return settings;
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
