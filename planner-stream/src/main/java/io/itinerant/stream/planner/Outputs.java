package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.IgnoredField;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.stream.codec.GraphTopic;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.Rejection;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.state.GraphEntry;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTable;
import io.itinerant.stream.wire.Keys;
import io.itinerant.stream.wire.RejectedInput;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Writes to the sinks. Each record is made afresh, with no header and the real time. */
record Outputs(ProcessorContext<String, Object> context, PlannerTopology settings) {
    void graph(GraphUpdate update) {
        send(PlannerTopology.GRAPH, GraphTopic.keyOf(update), update);
    }

    void job(Job job) {
        if (job.reissued()) {
            settings.control().meters().reissued();
        } else {
            settings.control().countJob();
        }
        send(PlannerTopology.JOBS, Keys.of(job.trip().request()), job);
    }

    void job(MapJob job) {
        Closure closure = job.closure();
        send(PlannerTopology.JOBS, Keys.of(job.region(), closure == null ? "" : closure.id()), job);
    }

    void warn(InputWarning warning) {
        settings.control().warn(warning);
    }

    void unmatched(Closure closure, SourcePosition source, ClosureResolution.Miss miss) {
        rejectField(closure, source, RejectionCode.NO_MATCHING_ROAD, miss.field(), miss.message());
        warn(InputWarning.ofClosure(closure, miss));
    }

    void ignored(Event event, SourcePosition source, List<IgnoredField> fields) {
        for (IgnoredField field : fields) {
            rejectField(event, source, RejectionCode.IGNORED_FIELD, field.field(), field.message());
            warn(InputWarning.ofField(event, field));
        }
    }

    /** An accepted record's bytes are not kept, so the rejection has no payload. */
    private void rejectField(Event event, SourcePosition source, RejectionCode code, String field, String message) {
        byte[] key = Keys.of(event).getBytes(StandardCharsets.UTF_8);
        RejectedInput record =
                new RejectedInput(settings.topics().of(event.type()), source.partition(), source.offset(), key, null);
        rejection(record.rejection(code, field, message, Instant.ofEpochMilli(context.currentSystemTimeMs())));
    }

    void itinerary(Itinerary itinerary) {
        send(PlannerTopology.ITINERARIES, Keys.of(itinerary), itinerary);
        settings.control().meters().published(itinerary);
    }

    /** Measures how long a revision came after the oldest of the closures that caused it and still hold. */
    void timeClosures(Itinerary revision, StoreTable<GraphEntry> closures) {
        revision.causes().stream()
                .filter(cause -> cause.type() == Cause.Type.CLOSURE)
                .map(cause -> closures.get(new StoreKey(revision.region(), cause.id())))
                .filter(entry -> entry != null && entry.live() != null)
                .mapToLong(entry -> context.currentSystemTimeMs()
                        - Objects.requireNonNull(entry).source().timestamp())
                .max()
                .ifPresent(settings.control().meters()::answeredClosure);
    }

    void itineraryTombstone(StoreKey trip) {
        send(PlannerTopology.ITINERARIES, Keys.of(trip.region(), trip.id()), null);
    }

    void rejection(Rejection rejection) {
        send(PlannerTopology.REJECTIONS, rejection.key(), rejection);
        settings.control().meters().rejected(rejection.code());
    }

    private void send(String sink, @Nullable String key, @Nullable Object value) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs()), sink);
    }
}
