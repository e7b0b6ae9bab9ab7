package io.itinerant.stream.store;

import io.itinerant.core.model.Event;

/** Something of a region's, by its id. */
public record Key(String region, String id) implements Comparable<Key> {
    public static Key of(Event event) {
        return new Key(event.region(), event.id());
    }

    @Override
    public int compareTo(Key other) {
        int byRegion = region.compareTo(other.region);
        return byRegion != 0 ? byRegion : id.compareTo(other.id);
    }
}
