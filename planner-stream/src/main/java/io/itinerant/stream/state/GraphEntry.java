package io.itinerant.stream.state;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.codec.EventCodec;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import io.itinerant.stream.message.SourcePosition;
import org.jspecify.annotations.Nullable;

/**
 * The newest event of one region, place, link or closure. A removal is kept for a while, so that a late record cannot
 * revive what it removed.
 *
 * @param version the graph's version once this was accepted
 * @param storedAt in real time, as epoch milliseconds
 */
public record GraphEntry(Event event, SourcePosition source, long version, long storedAt) {
    /** Null if it has been removed. */
    public @Nullable Event live() {
        return event instanceof Removal ? null : event;
    }

    public static void write(Out out, GraphEntry entry) {
        out.with(entry.event, EventCodec::write)
                .with(entry.source, SourcePosition::write)
                .number(entry.version)
                .number(entry.storedAt);
    }

    public static GraphEntry read(In in) {
        return new GraphEntry(EventCodec.read(in), SourcePosition.read(in), in.number(), in.number());
    }
}
