package io.itinerant.stream.store;

import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One kind of record in a store, under the keys {@code name/region/id}. */
public final class StoreTable<T> {
    private final KeyValueStore<String, byte[]> store;
    private final String prefix;
    private final BiConsumer<Out, T> writer;
    private final Function<In, T> reader;

    StoreTable(KeyValueStore<String, byte[]> store, String name, BiConsumer<Out, T> writer, Function<In, T> reader) {
        this.store = store;
        this.prefix = name + "/";
        this.writer = writer;
        this.reader = reader;
    }

    public @Nullable T get(StoreKey key) {
        byte[] value = store.get(stored(key));
        return value == null ? null : reader.apply(new In(value));
    }

    public void put(StoreKey key, T value) {
        store.put(stored(key), Out.encode(out -> writer.accept(out, value)));
    }

    public void delete(StoreKey key) {
        store.put(stored(key), null);
    }

    public void forEach(BiConsumer<StoreKey, T> action) {
        try (KeyValueIterator<String, byte[]> all = store.prefixScan(prefix, new StringSerializer())) {
            while (all.hasNext()) {
                KeyValue<String, byte[]> next = all.next();
                int slash = next.key.indexOf('/', prefix.length());
                StoreKey key = new StoreKey(next.key.substring(prefix.length(), slash), next.key.substring(slash + 1));
                action.accept(key, reader.apply(new In(next.value)));
            }
        }
    }

    private String stored(StoreKey key) {
        return prefix + key.region() + "/" + key.id();
    }
}
