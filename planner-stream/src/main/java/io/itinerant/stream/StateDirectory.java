package io.itinerant.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.utils.Utils;

/**
 * The directory of the planner's stores, with a marker that shows whether it has been deleted meanwhile. RocksDB goes
 * on working on open files that have lost their names, and what it leaves behind then must not be trusted.
 */
final class StateDirectory {
    private final Path stores;
    private final Path marker;

    StateDirectory(Path stores) {
        this.stores = stores;
        marker = stores.resolve("itinerant.marker");
    }

    void claim() {
        try {
            Files.createDirectories(stores);
            Files.write(marker, new byte[0]);
        } catch (IOException e) {
            throw new KafkaException("Cannot write to the state directory " + stores, e);
        }
    }

    boolean isLost() {
        return Files.notExists(marker);
    }

    void wipe() {
        try {
            Utils.delete(stores.toFile());
        } catch (IOException e) {
            throw new KafkaException("Cannot empty the state directory " + stores, e);
        }
    }
}
