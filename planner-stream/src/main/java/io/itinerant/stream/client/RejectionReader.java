package io.itinerant.stream.client;

import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Partitions;
import io.itinerant.stream.kafka.RecordSerdes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads committed rejections, oldest first. It joins no group. For one thread. */
public final class RejectionReader implements AutoCloseable {
    private final RecordSerdes serdes;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Long> ends;

    /** Starts at the first rejection that was published at or after {@code since}. */
    public RejectionReader(Connection connection, Instant since) {
        serdes = new RecordSerdes(connection);
        consumer = connection.consumer(null);
        String topic = connection.topics().rejections();
        try {
            Map<TopicPartition, Long> starts = new HashMap<>();
            long millis = Math.max(0, since.toEpochMilli());
            Partitions.of(consumer, topic).forEach(partition -> starts.put(partition, millis));
            consumer.assign(starts.keySet());
            ends = consumer.endOffsets(starts.keySet());
            ends.forEach(consumer::seek);
            consumer.offsetsForTimes(starts).forEach((partition, first) -> {
                if (first != null) {
                    consumer.seek(partition, first.offset());
                }
            });
        } catch (RuntimeException e) {
            consumer.close();
            throw e;
        }
    }

    /** Whether all that had been committed when this reader was made has been read. */
    public boolean hasCaughtUp() {
        return Partitions.hasReached(consumer, ends);
    }

    public List<RejectionRecord> poll(Duration timeout) {
        List<RejectionRecord> read = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(timeout)) {
            if (record.value() != null) {
                read.add(serdes.readRejection(record));
            }
        }
        return read;
    }

    @Override
    public void close() {
        consumer.close();
    }
}
