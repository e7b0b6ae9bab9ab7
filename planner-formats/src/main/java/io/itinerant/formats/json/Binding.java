package io.itinerant.formats.json;

import io.itinerant.core.model.InvalidFieldException;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one entry. Paths are put together only on the way out of a fault, so good input pays nothing.
 *
 * @param zone the zone of times without an offset; throws a {@link #fault} if there is none
 */
record Binding(Supplier<ZoneId> zone, List<InvalidFieldException> faults) {
    /** A fault of the value at hand, whose path is still to come. */
    static InvalidFieldException fault(String problem) {
        return new InvalidFieldException("", problem);
    }

    boolean failed() {
        return !faults.isEmpty();
    }

    /** Reads a field, or an item such as "[2]", and files its faults under that name. Null if it threw one. */
    <T> @Nullable T under(String name, Supplier<@Nullable T> read) {
        int before = faults.size();
        T value = null;
        try {
            value = read.get();
        } catch (InvalidFieldException e) {
            faults.add(e);
        }
        for (int i = before; i < faults.size(); i++) {
            String inner = faults.get(i).field();
            String path = inner.isEmpty() || inner.startsWith("[") ? name + inner : name + "." + inner;
            faults.set(i, new InvalidFieldException(path, faults.get(i).problem()));
        }
        return value;
    }
}
