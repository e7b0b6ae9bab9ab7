package io.itinerant.stream.kafka;

import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.message.Messages;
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
    public void sendAll(List<? extends Inbound> messages) {
        messages.stream().map(this::send).toList().forEach(this::await);
    }

    /** Sends a worker's report. One that is lost costs only time, since the planner issues the job again. */
    public void report(Inbound report) {
        try {
            Future<?> sent = send(report);
            if (report instanceof Inbound.Started) {
                // It must outlive a solver that brings the process down, and so must the results before it.
                producer.flush();
                await(sent);
            }
        } catch (KafkaException e) {
            LOG.warn("Could not report on a job of the region {}: {}", report.routingKey(), e.getMessage());
        }
    }

    public void sendCheckpoints() {
        IntStream.range(0, partitions)
                .mapToObj(partition -> send(partition, new Inbound.Checkpoint()))
                .toList()
                .forEach(this::await);
    }

    private Future<?> send(Inbound message) {
        return send(InternalNames.partitionOf(message.routingKey(), partitions), message);
    }

    private Future<?> send(int partition, Inbound message) {
        byte[] key = message.routingKey().getBytes(StandardCharsets.UTF_8);
        return producer.send(new ProducerRecord<>(topic, partition, key, Messages.encode(message)));
    }

    private void await(Future<?> sent) {
        Failures.get("Cannot write to " + topic, sent);
    }

    public void close() {
        producer.close(Duration.ofSeconds(5));
    }
}
