package io.itinerant.cli;

import static io.itinerant.formats.text.BadInputException.require;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.embedded.Loopback;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.wire.Topics;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where Kafka and the schema registry are. */
final class ConnectionOptions {
    static final int KAFKA_PORT = 9092;
    static final int REGISTRY_PORT = 8081;

    private static final String BOOTSTRAP_SETTING = "bootstrap.servers";
    private static final String REGISTRY_SETTING = "schema.registry.url";

    @Option(
            names = "--bootstrap",
            paramLabel = "HOST:PORT",
            description = "Kafka brokers, separated by commas (default: the embedded one of 'serve').")
    private @Nullable String bootstrap;

    @Option(
            names = "--registry",
            paramLabel = "URL",
            description = "The schema registry (default: the embedded one of 'serve').")
    private @Nullable String registry;

    @Option(
            names = "--topic-prefix",
            paramLabel = "NAME",
            description = "What topic names start with (default: itinerant).")
    private String prefix = Topics.DEFAULT_PREFIX;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A properties file of Kafka and schema registry settings, such as credentials.")
    private @Nullable Path config;

    private @Nullable ClientSettings settings;

    /** Whether the user has named a Kafka and a registry. One without the other is an error. */
    boolean external() {
        boolean kafkaNamed = bootstrap != null || settings().kafka().containsKey(BOOTSTRAP_SETTING);
        boolean registryNamed = registry != null || settings().registry().containsKey(REGISTRY_SETTING);
        require(
                kafkaNamed == registryNamed,
                "--bootstrap and --registry go together: give both, or neither for the embedded ones");
        return kafkaNamed;
    }

    /** What the user has named, or else an embedded stack on its default ports. */
    Connection connection() {
        return connection(Loopback.HOST + ":" + KAFKA_PORT, "http://" + Loopback.HOST + ":" + REGISTRY_PORT);
    }

    Connection connection(String defaultBootstrap, String defaultRegistry) {
        String brokers =
                bootstrap != null ? bootstrap : settings().kafka().getOrDefault(BOOTSTRAP_SETTING, defaultBootstrap);
        String url =
                registry != null ? registry : settings().registry().getOrDefault(REGISTRY_SETTING, defaultRegistry);
        // Messages show the brokers, so an address with a password in it goes no further.
        require(
                !brokers.contains("@") && brokers.matches("[^,]+:\\d{1,5}(,[^,]+:\\d{1,5})*"),
                "--bootstrap must be HOST:PORT, or several separated by commas");
        require(url.matches("https?://.+"), "--registry must start with http:// or https://");
        Map<String, String> ofKafka = new HashMap<>(settings().kafka());
        Map<String, String> ofRegistry = new HashMap<>(settings().registry());
        ofKafka.remove(BOOTSTRAP_SETTING);
        ofRegistry.remove(REGISTRY_SETTING);
        return new Connection(brokers, url, topics(), ofKafka, ofRegistry);
    }

    private Topics topics() {
        try {
            return new Topics(prefix);
        } catch (InvalidFieldException e) {
            throw new BadInputException("itinerant: --topic-prefix " + e.problem());
        }
    }

    private ClientSettings settings() {
        if (settings == null) {
            settings = ClientSettings.read(config, System.getenv());
        }
        return settings;
    }
}
