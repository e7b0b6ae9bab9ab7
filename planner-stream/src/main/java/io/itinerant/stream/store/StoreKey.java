package io.itinerant.stream.store;

import io.itinerant.core.model.Event;

/** Something of a region's, by its id. */
public record StoreKey(String region, String id) {
    public static StoreKey of(Event event) {
        return new StoreKey(event.region(), event.id());
    }
}
