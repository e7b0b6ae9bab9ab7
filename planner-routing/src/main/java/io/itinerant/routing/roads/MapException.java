package io.itinerant.routing.roads;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A map file that cannot be used. The message names the file and the cause. */
public final class MapException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MapException(Path file, String problem, @Nullable Throwable cause) {
        super(file + ": " + problem, cause);
    }
}
