package io.itinerant.stream.planner;

import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.message.Messages;
import io.itinerant.stream.store.StoreTables;
import io.itinerant.stream.wire.Topics;
import java.time.InstantSource;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * The planner's topology: one source, one stateful processor, four sinks. The intake and the workers are plain
 * consumers around it.
 *
 * <pre>
 * input topics ─> Intake ─> inbox ─> planner ─┬─> graph changes ─> ReplicaFeed
 *                             ^               ├─> jobs ─> JobFeed ─> WorkerPool ─┐
 *                             │               ├─> itineraries                    │
 *                             │               └─> rejections                     │
 *                             └───────────────────── results ────────────────────┘
 * </pre>
 *
 * @param nudge has a record sent to a partition of the inbox, without waiting and outside the transaction
 */
public record PlannerTopology(
        Topics topics, InstantSource tripClock, DispatchSettings dispatch, PlannerControl control, IntConsumer nudge) {
    static final String GRAPH = "graph-changes";
    static final String JOBS = "jobs";
    static final String ITINERARIES = "itineraries";
    static final String REJECTIONS = "rejections";
    private static final String INBOX = "inbox";
    private static final String PLANNER = "planner";

    /** The two encoders must not wait for anything, since they run inside a transaction. */
    public Topology build(Function<Itinerary, byte[]> itineraries, Function<RejectionRecord, byte[]> rejections) {
        return around(() -> new PlannerProcessor(this, itineraries, rejections));
    }

    @SuppressWarnings("removal") // The one abstract method of StreamPartitioner is deprecated.
    Topology around(ProcessorSupplier<String, byte[], String, byte[]> planner) {
        InternalNames names = new InternalNames(topics);
        StreamPartitioner<String, byte[]> byRegion = (topic, key, value, partitions) ->
                Optional.of(Set.of(InternalNames.partitionOf(key.substring(0, key.indexOf('/')), partitions)));
        StreamPartitioner<String, byte[]> byTrip = (topic, key, value, partitions) -> Optional.of(
                Set.of((InternalNames.partitionOf(key, partitions) + Messages.partitionShiftOf(value) % partitions)
                        % partitions));
        // Left to the producer, a deployment's own partitioner could scatter a trip's revisions, and so reorder them.
        StreamPartitioner<String, byte[]> byKey =
                (topic, key, value, partitions) -> Optional.of(Set.of(InternalNames.partitionOf(key, partitions)));
        return new Topology()
                .addSource(INBOX, new StringDeserializer(), new ByteArrayDeserializer(), names.inbox())
                .addProcessor(PLANNER, planner, INBOX)
                .addStateStore(store(StoreTables.GRAPH_STORE), PLANNER)
                .addStateStore(store(StoreTables.TRIPS_STORE), PLANNER)
                .addSink(GRAPH, names.graph(), new StringSerializer(), new ByteArraySerializer(), byRegion, PLANNER)
                .addSink(JOBS, names.jobs(), new StringSerializer(), new ByteArraySerializer(), byTrip, PLANNER)
                .addSink(
                        ITINERARIES,
                        topics.itineraries(),
                        new StringSerializer(),
                        new ByteArraySerializer(),
                        byKey,
                        PLANNER)
                .addSink(REJECTIONS, topics.rejections(), new StringSerializer(), new ByteArraySerializer(), PLANNER);
    }

    private static StoreBuilder<KeyValueStore<String, byte[]>> store(String name) {
        return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
    }
}
