package io.itinerant.stream.message;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.codec.EventCodec;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import org.jspecify.annotations.Nullable;

/** A record of the graph topic, which is compacted. Keys are {@code region/TYPE/id}, or {@code region/} for a mark. */
public sealed interface GraphUpdate {
    String region();

    /** A region, place, link or closure, with the version that it gave the graph. */
    record Put(Event event, long version) implements GraphUpdate {
        @Override
        public String region() {
            return event.region();
        }
    }

    /** A Kafka tombstone, which has no room for a version. */
    record Delete(Removal removal) implements GraphUpdate {
        @Override
        public String region() {
            return removal.region();
        }
    }

    /** Says which version the graph has reached. One precedes any job that names a new version. */
    record Mark(String region, long version) implements GraphUpdate {}

    static String keyOf(GraphUpdate update) {
        if (update instanceof Put put) {
            return keyOf(put.event());
        }
        return update instanceof Delete delete ? keyOf(delete.removal()) : update.region() + "/";
    }

    private static String keyOf(Event event) {
        return event.region() + "/" + event.type() + "/" + event.id();
    }

    static byte @Nullable [] valueOf(GraphUpdate update) {
        if (update instanceof Put put) {
            return Out.encode(out -> out.number(put.version()).with(put.event(), EventCodec::write));
        }
        return update instanceof Mark mark ? Out.encode(out -> out.number(mark.version())) : null;
    }

    static GraphUpdate decode(String key, byte @Nullable [] value) {
        String[] parts = key.split("/", 3);
        if (value == null) {
            return new Delete(new Removal(Event.Type.valueOf(parts[1]), parts[0], parts[2]));
        }
        In in = new In(value);
        long version = in.number();
        return parts.length == 2 ? new Mark(parts[0], version) : new Put(EventCodec.read(in), version);
    }
}
