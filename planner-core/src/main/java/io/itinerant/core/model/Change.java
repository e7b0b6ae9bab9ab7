package io.itinerant.core.model;

import org.jspecify.annotations.Nullable;

/** A difference from the previous revision, with words that a platform can show. */
public record Change(Type type, @Nullable String placeId, String detail) {
    /** What became of the stop. {@code MOVED} is to another day. */
    public enum Type {
        ADDED,
        REMOVED,
        MOVED,
        RETIMED,
        REROUTED
    }
}
