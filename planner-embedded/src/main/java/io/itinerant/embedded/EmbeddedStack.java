package io.itinerant.embedded;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A broker and a schema registry on loopback, with their data under one directory: {@code kafka/}, {@code
 * schemas.json}, and {@code state/} for the planner's stores. It has one copy of everything and no authentication.
 */
public final class EmbeddedStack implements AutoCloseable {
    private final DataDirectory data;
    private final EmbeddedRegistry registry;
    private final EmbeddedBroker broker;
    private final AtomicBoolean closed = new AtomicBoolean();

    private EmbeddedStack(DataDirectory data, EmbeddedRegistry registry, EmbeddedBroker broker) {
        this.data = data;
        this.registry = registry;
        this.broker = broker;
    }

    /** Starts on free ports. */
    public static EmbeddedStack start(Path directory) {
        return start(directory, 0, 0);
    }

    /**
     * Returns once both take requests. Port 0 picks a free one.
     *
     * @throws StartupException if a port or the directory is in use
     */
    public static EmbeddedStack start(Path directory, int kafkaPort, int registryPort) {
        DataDirectory data = DataDirectory.lock(directory);
        EmbeddedRegistry registry = null;
        try {
            registry = new EmbeddedRegistry(data.resolve("schemas.json"), registryPort);
            return new EmbeddedStack(
                    data, registry, EmbeddedBroker.start(data.resolve("kafka"), kafkaPort, settings -> {}));
        } catch (RuntimeException e) {
            if (registry != null) {
                registry.close();
            }
            data.close();
            throw e;
        }
    }

    /** For {@code bootstrap.servers}. */
    public String bootstrap() {
        return broker.bootstrap();
    }

    /** For {@code schema.registry.url}. */
    public String registryUrl() {
        return registry.url();
    }

    /** Where the planner's stores belong, so that they stay with the topics that they mirror. */
    public Path stateDirectory() {
        return data.resolve("state");
    }

    /** Close the clients first, or they wait for a broker that has gone. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            try (data;
                    registry) {
                broker.close();
            }
        }
    }
}
