package io.itinerant.stream.kafka;

import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.message.InboxMessage;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to the planner's inbox. Thread-safe. */
public final class Inbox {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);

    private final Producer<byte[], byte[]> producer;
    private final String topic;
    private final int partitions;

    public Inbox(Connection connection, int partitions) {
        this.producer = connection.producer();
        this.topic = new InternalNames(connection.topics()).inbox();
        this.partitions = partitions;
    }

    /** Returns once the broker has every message. */
    public void sendAll(List<? extends InboxMessage> messages) {
        KafkaFutures.sendAll(producer, messages.stream().map(this::recordOf).toList());
    }

    /** Sends a worker's report. One that is lost costs only time, since the planner issues the job again. */
    public void report(InboxMessage report) {
        try {
            Future<?> sent = producer.send(recordOf(report));
            if (report instanceof InboxMessage.Started) {
                // It must outlive a solver that brings the process down, and so must the results before it.
                producer.flush();
                KafkaFutures.get("Cannot send to " + topic, sent);
            }
        } catch (KafkaException e) {
            LOG.warn("Could not report on a job of the region {}: {}", report.routingKey(), e.getMessage());
        }
    }

    public void sendCheckpoints() {
        KafkaFutures.sendAll(
                producer,
                IntStream.range(0, partitions)
                        .mapToObj(partition -> recordOf(partition, new InboxMessage.Checkpoint()))
                        .toList());
    }

    /** Gives one planner task a record to read. The task asks again if it is lost. */
    public void nudge(int partition) {
        var unused = producer.send(recordOf(partition, new InboxMessage.Checkpoint()));
    }

    private ProducerRecord<byte[], byte[]> recordOf(InboxMessage message) {
        return recordOf(InternalNames.partitionOf(message.routingKey(), partitions), message);
    }

    private ProducerRecord<byte[], byte[]> recordOf(int partition, InboxMessage message) {
        byte[] key = message.routingKey().getBytes(StandardCharsets.UTF_8);
        return new ProducerRecord<>(topic, partition, key, StoredFormat.INBOX.encode(message));
    }

    public void close() {
        producer.close(Duration.ofSeconds(5));
    }
}
