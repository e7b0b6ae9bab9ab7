package io.itinerant.stream.store;

import io.itinerant.core.model.Event;

/** Something of a region's, by its id. */
public record StoreKey(String region, String id) implements Comparable<StoreKey> {
    public static StoreKey of(Event event) {
        return new StoreKey(event.region(), event.id());
    }

    @Override
    public int compareTo(StoreKey other) {
        int byRegion = region.compareTo(other.region);
        return byRegion != 0 ? byRegion : id.compareTo(other.id);
    }
}
