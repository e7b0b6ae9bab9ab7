package io.itinerant.stream.planner;

import io.itinerant.core.model.Itinerary;
import io.itinerant.stream.codec.GraphTopic;
import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.Rejection;
import io.itinerant.stream.message.WorkerJob;
import io.itinerant.stream.store.StoreTables;
import io.itinerant.stream.wire.Topics;
import java.time.InstantSource;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * The planner's topology: one source, one stateful processor, four sinks. The intake and the workers are plain
 * consumers around it.
 *
 * <pre>
 * regions, places, links, closures ─┐                       ┌─> graph changes ─> each worker's GraphReplica
 *                                   ├─> Intake ─> inbox ─> planner ─> jobs (by trip) ─> WorkerPool ─┐
 * trip requests, progress ──────────┘               ^       ├─> itineraries                         │
 *                                                   │       └─> rejections                          │
 *                                                   └─────────────── results <──────────────────────┘
 * </pre>
 *
 * @param nudge has a record sent to a partition of the inbox, without waiting and outside the transaction
 */
public record PlannerTopology(Topics topics, InstantSource tripClock, PlannerControl control, IntConsumer nudge) {
    static final String GRAPH = "graph-changes";
    static final String JOBS = "jobs";
    static final String ITINERARIES = "itineraries";
    static final String REJECTIONS = "rejections";
    private static final String INBOX = "inbox";
    private static final String PLANNER = "planner";

    /** The two encoders must not wait for anything, since they run inside a transaction. */
    public Topology build(Function<Itinerary, byte[]> itineraries, Function<Rejection, byte[]> rejections) {
        return build(() -> new PlannerProcessor(this), itineraries, rejections);
    }

    @SuppressWarnings("removal") // The one abstract method of StreamPartitioner is deprecated.
    Topology build(
            ProcessorSupplier<String, byte[], String, Object> planner,
            Function<Itinerary, byte[]> itineraries,
            Function<Rejection, byte[]> rejections) {
        InternalNames names = new InternalNames(topics);
        Serializer<String> keys = new StringSerializer();
        StreamPartitioner<String, GraphUpdate> byRegion = (topic, key, update, count) -> to(update.region(), 0, count);
        StreamPartitioner<String, WorkerJob> byTrip = (topic, key, job, count) -> to(key, job.partitionShift(), count);
        // Left to the producer, a deployment's own partitioner could scatter a trip's revisions, and so reorder them.
        StreamPartitioner<String, Itinerary> byKey = (topic, key, itinerary, count) -> to(key, 0, count);
        return new Topology()
                .addSource(INBOX, new StringDeserializer(), new ByteArrayDeserializer(), names.inbox())
                .addProcessor(PLANNER, planner, INBOX)
                .addStateStore(store(StoreTables.GRAPH_STORE), PLANNER)
                .addStateStore(store(StoreTables.TRIPS_STORE), PLANNER)
                .addSink(GRAPH, names.graph(), keys, values(GraphTopic::valueOf), byRegion, PLANNER)
                .addSink(JOBS, names.jobs(), keys, values(StoredFormat.JOB::encode), byTrip, PLANNER)
                .addSink(ITINERARIES, topics.itineraries(), keys, values(itineraries), byKey, PLANNER)
                .addSink(REJECTIONS, topics.rejections(), keys, values(rejections), PLANNER);
    }

    private static Optional<Set<Integer>> to(String key, int shift, int partitions) {
        return Optional.of(Set.of((InternalNames.partitionOf(key, partitions) + shift % partitions) % partitions));
    }

    private static <V> Serializer<V> values(Function<V, byte @Nullable []> encoder) {
        return (topic, value) -> value == null ? null : encoder.apply(value);
    }

    private static StoreBuilder<KeyValueStore<String, byte[]>> store(String name) {
        return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
    }
}
