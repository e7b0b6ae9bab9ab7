package io.itinerant.core.model;

import org.jspecify.annotations.Nullable;

/** An optional attraction. {@code value} replaces its computed satisfaction. */
public record Wish(String placeId, @Nullable Double value) {
    public Wish {
        Require.id(placeId, "placeId");
        if (value != null) {
            Require.finite(value, "value");
        }
    }
}
