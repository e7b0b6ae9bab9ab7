package io.itinerant.stream.planner;

import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.Messages;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.wire.Keys;
import java.util.function.Function;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Writes to the sinks. Each record is made afresh, with no header and the real time. */
record Outputs(
        ProcessorContext<String, byte[]> context,
        Function<Itinerary, byte[]> itineraries,
        Function<RejectionRecord, byte[]> rejections) {
    void graph(GraphUpdate update) {
        send(PlannerTopology.GRAPH, GraphUpdate.keyOf(update), GraphUpdate.valueOf(update));
    }

    void job(Job job) {
        send(PlannerTopology.JOBS, Keys.of(job.trip().request()), Messages.encode(job));
    }

    void itinerary(Itinerary itinerary) {
        send(PlannerTopology.ITINERARIES, Keys.of(itinerary), itineraries.apply(itinerary));
    }

    void itineraryTombstone(Key trip) {
        send(PlannerTopology.ITINERARIES, Keys.of(trip.region(), trip.id()), null);
    }

    void rejection(RejectionRecord rejection) {
        send(PlannerTopology.REJECTIONS, rejection.getKey(), rejections.apply(rejection));
    }

    private void send(String sink, @Nullable String key, byte @Nullable [] value) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs()), sink);
    }
}
