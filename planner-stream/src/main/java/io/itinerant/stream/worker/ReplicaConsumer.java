package io.itinerant.stream.worker;

import io.itinerant.stream.codec.GraphTopic;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.kafka.Partitions;
import io.itinerant.stream.kafka.PollLoop;
import io.itinerant.stream.message.GraphUpdate;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Reads the whole graph topic into a replica, and then follows it. */
public final class ReplicaConsumer extends PollLoop {

    private final String topic;
    private final GraphReplica replica;
    private Map<TopicPartition, Long> endsAtStart = Map.of();
    private volatile boolean caughtUp;

    public ReplicaConsumer(Connection connection, GraphReplica replica) {
        super("replica", connection.consumer(null));
        this.topic = new InternalNames(connection.topics()).graph();
        this.replica = replica;
    }

    /** Until then the replica is not to be trusted: compaction has taken records out of the versions on the way. */
    public boolean hasCaughtUp() {
        return caughtUp;
    }

    @Override
    protected void poll() {
        if (endsAtStart.isEmpty()) {
            consumer.assign(Partitions.of(consumer, topic));
            endsAtStart = consumer.endOffsets(consumer.assignment());
            return;
        }
        if (!caughtUp) {
            caughtUp = Partitions.hasReached(consumer, endsAtStart);
        }
        List<GraphUpdate> updates = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
            updates.add(GraphTopic.decode(new String(record.key(), StandardCharsets.UTF_8), record.value()));
        }
        replica.apply(updates);
    }
}
