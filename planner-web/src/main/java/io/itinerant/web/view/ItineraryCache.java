package io.itinerant.web.view;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.itinerant.core.model.Itinerary;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.RecordSerdes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Itineraries as they are in their topic. A bounded cache holds some, and the rest are fetched again. Thread-safe. */
final class ItineraryCache implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int RECORD_OVERHEAD = 400;

    private final Connection connection;
    private final RecordSerdes serdes;
    private final Cache<RevisionRef, ConsumerRecord<byte[], byte[]>> cache;
    private final ReentrantLock fetching = new ReentrantLock(true);
    private @Nullable KafkaConsumer<byte[], byte[]> consumer;
    private boolean closed;

    ItineraryCache(Connection connection, RecordSerdes serdes, long cacheBytes) {
        this.connection = connection;
        this.serdes = serdes;
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(cacheBytes)
                .<RevisionRef, ConsumerRecord<byte[], byte[]>>weigher(
                        (revision, record) -> record.value().length + RECORD_OVERHEAD)
                .build();
    }

    void keep(RevisionRef revision, ConsumerRecord<byte[], byte[]> record) {
        cache.put(revision, record);
    }

    /** Empty if compaction has taken it. */
    Optional<Itinerary> read(RevisionRef revision) throws InterruptedException {
        ConsumerRecord<byte[], byte[]> cached = cache.getIfPresent(revision);
        if (cached != null) {
            return Optional.of(serdes.readItinerary(cached));
        }
        if (!fetching.tryLock(TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
            throw new KafkaException("Too many itineraries are being fetched");
        }
        Optional<ConsumerRecord<byte[], byte[]>> fetched;
        try {
            fetched = fetch(revision);
        } finally {
            fetching.unlock();
        }
        fetched.ifPresent(record -> keep(revision, record));
        return fetched.map(serdes::readItinerary);
    }

    private Optional<ConsumerRecord<byte[], byte[]>> fetch(RevisionRef revision) {
        if (closed) {
            throw new KafkaException("The service is stopping");
        }
        if (consumer == null) {
            consumer = connection.consumer(null);
        }
        TopicPartition partition = new TopicPartition(connection.topics().itineraries(), revision.partition());
        consumer.assign(List.of(partition));
        consumer.seek(partition, revision.offset());
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (consumer.position(partition, TIMEOUT) <= revision.offset()) {
            if (Instant.now().isAfter(deadline)) {
                throw new KafkaException("An itinerary was not fetched in time");
            }
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                if (record.offset() == revision.offset()) {
                    return Optional.of(record);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        fetching.lock();
        try {
            closed = true;
            if (consumer != null) {
                consumer.close();
            }
        } finally {
            fetching.unlock();
        }
    }
}
