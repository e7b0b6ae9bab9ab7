package io.itinerant.stream.client;

import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Partitions;
import io.itinerant.stream.kafka.RecordSerdes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads committed itineraries or rejections from the beginning, each key's in order. It joins no group. For one thread. */
public final class OutputReader<T> implements AutoCloseable {
    private final Connection connection;
    private final Function<ConsumerRecord<byte[], byte[]>, T> decoder;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Deque<ConsumerRecord<byte[], byte[]>> undecoded = new ArrayDeque<>();
    private Map<TopicPartition, Long> endsAtSeek = Map.of();
    private @Nullable Admin admin;

    public static OutputReader<Itinerary> itineraries(Connection connection) {
        return new OutputReader<>(
                connection, connection.topics().itineraries(), new RecordSerdes(connection)::readItinerary);
    }

    public static OutputReader<RejectionRecord> rejections(Connection connection) {
        return new OutputReader<>(
                connection, connection.topics().rejections(), new RecordSerdes(connection)::readRejection);
    }

    private OutputReader(Connection connection, String topic, Function<ConsumerRecord<byte[], byte[]>, T> decoder) {
        this.connection = connection;
        this.decoder = decoder;
        consumer = connection.consumer(null);
        try {
            consumer.assign(Partitions.of(consumer, topic));
            if (consumer.assignment().isEmpty()) {
                throw new KafkaException(
                        "There is no topic " + topic + ". The service creates it when it first starts.");
            }
        } catch (RuntimeException e) {
            consumer.close();
            throw e;
        }
    }

    /** Passes over what has been published so far. */
    public void skipToEnd() {
        undecoded.clear();
        endsAtSeek = consumer.endOffsets(consumer.assignment());
        endsAtSeek.forEach(consumer::seek);
    }

    /** Goes to the first record that was published at or after {@code since}. */
    public void seek(Instant since) {
        skipToEnd();
        Map<TopicPartition, Long> times = new HashMap<>();
        endsAtSeek.keySet().forEach(partition -> times.put(partition, Math.max(0, since.toEpochMilli())));
        consumer.offsetsForTimes(times).forEach((partition, first) -> {
            if (first != null) {
                consumer.seek(partition, first.offset());
            }
        });
    }

    /** Whether all that had been committed at the last {@link #seek} has been read. */
    public boolean hasCaughtUp() {
        return Partitions.hasReached(consumer, endsAtSeek);
    }

    /** What has come, waiting up to {@code timeout} for something. After an exception, nothing has been lost. */
    public List<T> poll(Duration timeout) {
        if (undecoded.isEmpty()) {
            consumer.poll(timeout).forEach(undecoded::add);
        }
        return decode();
    }

    /** Everything written so far that has not been read yet. Waits for transactions that are still open. */
    public List<T> readToEnd(Duration timeout) {
        if (admin == null) {
            admin = connection.admin();
        }
        // The consumer's own end offsets stop short of a transaction whose commit has not reached this topic yet.
        Map<TopicPartition, Long> ends =
                Partitions.ends(admin, consumer.assignment(), new ListOffsetsOptions(IsolationLevel.READ_UNCOMMITTED));
        Partitions.readTo(consumer, ends, timeout, undecoded);
        return decode();
    }

    private List<T> decode() {
        List<T> read = undecoded.stream()
                .filter(record -> record.value() != null)
                .map(decoder)
                .toList();
        undecoded.clear();
        return read;
    }

    @Override
    public void close() {
        consumer.close();
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
