package io.itinerant.web.view;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;

/** Values by region and id. A region that has none takes no memory. One thread writes, any may read. */
final class ByRegion<T> {
    private final Map<String, NavigableMap<String, T>> regions = new ConcurrentHashMap<>();

    NavigableMap<String, T> of(String region) {
        return Collections.unmodifiableNavigableMap(regions.getOrDefault(region, Collections.emptyNavigableMap()));
    }

    void put(String region, String id, T value) {
        regions.computeIfAbsent(region, added -> new ConcurrentSkipListMap<>()).put(id, value);
    }

    void remove(String region, String id) {
        regions.computeIfPresent(region, (name, values) -> {
            values.remove(id);
            return values.isEmpty() ? null : values;
        });
    }

    void removeIf(Predicate<T> test) {
        regions.values().forEach(values -> values.values().removeIf(test));
        regions.values().removeIf(Map::isEmpty);
    }
}
