package io.itinerant.routing.roads;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made on first need. Other threads that need it wait for that, and nobody else does. */
final class Memo<T> {
    private @Nullable T value;

    synchronized T get(Supplier<T> maker) {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
