package io.itinerant.stream.codec;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.legacy.Version1Reader;
import io.itinerant.stream.message.GraphUpdate;
import org.jspecify.annotations.Nullable;

/** The records of the graph topic, which is compacted. Keys are {@code region/TYPE/id}, or {@code region/} for a mark. */
public final class GraphTopic {
    private static final StoredFormat<GraphUpdate> FORMAT = new StoredFormat<>(GraphUpdate.class);

    private GraphTopic() {}

    public static String keyOf(GraphUpdate update) {
        if (update instanceof GraphUpdate.Put put) {
            return keyOf(put.event());
        }
        return update instanceof GraphUpdate.Delete delete ? keyOf(delete.removal()) : update.region() + "/";
    }

    private static String keyOf(Event event) {
        return event.region() + "/" + event.type() + "/" + event.id();
    }

    public static byte @Nullable [] valueOf(GraphUpdate update) {
        return update instanceof GraphUpdate.Delete ? null : FORMAT.encode(update);
    }

    /** What only a newer release can read comes as {@link GraphUpdate.Unreadable}. */
    public static GraphUpdate decode(String key, byte @Nullable [] value) {
        String[] parts = key.split("/", 3);
        try {
            if (value == null) {
                return new GraphUpdate.Delete(new Removal(Event.Type.valueOf(parts[1]), parts[0], parts[2]));
            }
            return value[0] == Version1Reader.VERSION
                    ? Version1Reader.graphUpdate(parts[0], value)
                    : FORMAT.decode(value);
        } catch (UnreadableRecordException | IllegalArgumentException e) {
            return new GraphUpdate.Unreadable(parts[0], key, value == null);
        }
    }
}
