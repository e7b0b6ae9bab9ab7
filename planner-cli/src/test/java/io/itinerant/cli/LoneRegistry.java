package io.itinerant.cli;

import io.itinerant.embedded.EmbeddedRegistry;
import io.itinerant.schemas.serde.RegistrySerde;
import java.nio.file.Path;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;

/** The embedded registry without a broker, and a serde that uses it. */
public final class LoneRegistry implements AutoCloseable {
    public final RegistrySerde<SpecificRecord> serde = new RegistrySerde<>();
    private final EmbeddedRegistry registry;

    public LoneRegistry(Path directory) {
        registry = new EmbeddedRegistry(directory.resolve("schemas.json"), 0);
        serde.configure(Map.of("schema.registry.url", registry.url()), false);
    }

    @Override
    public void close() {
        registry.close();
    }
}
