package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.Messages;
import io.itinerant.stream.message.Stamp;
import io.itinerant.stream.store.GraphEntry;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Table;
import io.itinerant.stream.wire.Keys;
import io.itinerant.stream.wire.RefusedRecord;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Writes to the sinks. Each record is made afresh, with no header and the real time. */
record Outputs(
        ProcessorContext<String, byte[]> context,
        PlannerTopology settings,
        Function<Itinerary, byte[]> itineraries,
        Function<RejectionRecord, byte[]> rejections) {
    void graph(GraphUpdate update) {
        send(PlannerTopology.GRAPH, GraphUpdate.keyOf(update), GraphUpdate.valueOf(update));
    }

    void job(Job job) {
        if (job.reissued()) {
            settings.activity().meters().reissued();
        }
        send(PlannerTopology.JOBS, Keys.of(job.trip().request()), Messages.encode(job));
    }

    void job(MapJob job) {
        Closure closure = job.closure();
        send(PlannerTopology.JOBS, Keys.of(job.region(), closure == null ? "" : closure.id()), Messages.encode(job));
    }

    void notice(Notice notice) {
        settings.activity().tell(notice);
    }

    /** The closure's bytes are not kept, so the rejection has no payload. */
    void unmatched(Closure closure, Stamp stamp, ClosureResolution.Miss miss) {
        byte[] key = Keys.of(closure).getBytes(StandardCharsets.UTF_8);
        RefusedRecord record = new RefusedRecord(
                settings.topics().of(Event.Type.CLOSURE), stamp.partition(), stamp.offset(), key, null);
        Instant now = Instant.ofEpochMilli(context.currentSystemTimeMs());
        rejection(record.rejection(RejectionCode.NO_MATCHING_ROAD, miss.field(), miss.message(), now));
        notice(Notice.ofClosure(closure, miss));
    }

    void itinerary(Itinerary itinerary) {
        send(PlannerTopology.ITINERARIES, Keys.of(itinerary), itineraries.apply(itinerary));
        settings.activity().meters().published(itinerary);
    }

    /** Measures how long a revision came after the oldest of the closures that caused it and still hold. */
    void timeClosures(Itinerary revision, Table<GraphEntry> closures) {
        revision.causes().stream()
                .filter(cause -> cause.type() == Cause.Type.CLOSURE)
                .map(cause -> closures.get(new Key(revision.region(), cause.id())))
                .filter(entry -> entry != null && entry.live() != null)
                .mapToLong(entry -> context.currentSystemTimeMs()
                        - Objects.requireNonNull(entry).stamp().timestamp())
                .max()
                .ifPresent(settings.activity().meters()::answeredClosure);
    }

    void itineraryTombstone(Key trip) {
        send(PlannerTopology.ITINERARIES, Keys.of(trip.region(), trip.id()), null);
    }

    void rejection(RejectionRecord rejection) {
        send(PlannerTopology.REJECTIONS, rejection.getKey(), rejections.apply(rejection));
        settings.activity().meters().rejected(rejection.getCode());
    }

    private void send(String sink, @Nullable String key, byte @Nullable [] value) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs()), sink);
    }
}
