package io.itinerant.stream.store;

import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.codec.UnreadableRecordException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One kind of record in a store, under the keys {@code name/region/id}. Reads throw {@link UnreadableStateException}. */
public final class StoreTable<T> {
    private final KeyValueStore<String, byte[]> store;
    private final String prefix;
    private final StoredFormat<T> format;
    private final Set<String> hiddenRegions;
    // Handling one result asks for its trip and plan several times, and a plan is dear to decode.
    private @Nullable StoreKey lastKey;
    private @Nullable T lastValue;

    StoreTable(KeyValueStore<String, byte[]> store, String name, Class<T> type, Set<String> hiddenRegions) {
        this.store = store;
        this.prefix = name + "/";
        this.format = new StoredFormat<>(type);
        this.hiddenRegions = hiddenRegions;
    }

    public @Nullable T get(StoreKey key) {
        if (!key.equals(lastKey)) {
            byte[] value = store.get(stored(key));
            lastValue = value == null ? null : decode(key, value);
            lastKey = key;
        }
        return lastValue;
    }

    public void put(StoreKey key, T value) {
        lastKey = null;
        store.put(stored(key), format.encode(value));
    }

    public void delete(StoreKey key) {
        lastKey = null;
        store.put(stored(key), null);
    }

    public void forEach(BiConsumer<StoreKey, T> action) {
        forEachOf(store.prefixScan(prefix, new StringSerializer()), action);
    }

    public List<StoreKey> keysIn(String region) {
        String start = stored(new StoreKey(region, ""));
        List<StoreKey> keys = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> records = store.prefixScan(start, new StringSerializer())) {
            records.forEachRemaining(record -> keys.add(new StoreKey(region, record.key.substring(start.length()))));
        }
        return keys;
    }

    /** Reads records of this table's type, whatever their table's name, and closes the iterator. */
    void forEachOf(KeyValueIterator<String, byte[]> records, BiConsumer<StoreKey, T> action) {
        try (records) {
            records.forEachRemaining(record -> {
                String[] parts = record.key.split("/", 3);
                StoreKey key = new StoreKey(parts[1], parts[2]);
                if (!hiddenRegions.contains(key.region())) {
                    action.accept(key, decode(key, record.value));
                }
            });
        }
    }

    private T decode(StoreKey key, byte[] value) {
        try {
            return format.decode(value);
        } catch (UnreadableRecordException e) {
            throw new UnreadableStateException(key, e);
        }
    }

    private String stored(StoreKey key) {
        return prefix + key.region() + "/" + key.id();
    }
}
