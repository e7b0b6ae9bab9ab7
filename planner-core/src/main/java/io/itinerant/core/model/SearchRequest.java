package io.itinerant.core.model;

import org.jspecify.annotations.Nullable;

/** How one trip would like to be searched. What is null is left to the service, which also caps the rest. */
public record SearchRequest(
        @Nullable Preset preset,
        @Nullable Long seed,
        @Nullable Integer millis,
        @Nullable Integer generations) {
    public static final SearchRequest NONE = new SearchRequest(null, null, null, null);

    public SearchRequest {
        Require.that(millis == null || millis > 0, "millis", "must be at least 1");
        Require.that(generations == null || generations > 0, "generations", "must be at least 1");
    }
}
