package io.itinerant.bench.chaos;

import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.stream.kafka.KafkaFutures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Follows the public topics with Kafka's consumer and Avro's generic reader, and none of the service's code. */
final class TopicReader implements AutoCloseable {
    private static final int HEADER_BYTES = 5;

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final RegistryClient registry;
    private final TopicAudit audit;
    private final Map<Integer, GenericDatumReader<GenericRecord>> readers = new HashMap<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Future<?> following;
    private volatile boolean stopping;

    TopicReader(String bootstrap, RegistryClient registry, TopicAudit audit) {
        this.registry = registry;
        this.audit = audit;
        String bytes = "org.apache.kafka.common.serialization.ByteArrayDeserializer";
        consumer = new KafkaConsumer<>(Map.<String, Object>of(
                "bootstrap.servers", bootstrap,
                "isolation.level", "read_committed",
                "auto.offset.reset", "earliest",
                "key.deserializer", bytes,
                "value.deserializer", bytes));
        consumer.assign(TopicAudit.TOPICS.stream()
                .flatMap(topic -> consumer.partitionsFor(TopicAudit.PREFIX + topic).stream())
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList());
        following = thread.submit(() -> {
            while (!stopping) {
                poll();
            }
        });
    }

    /** Stops following, and reads what is left. */
    void finish() throws InterruptedException, ExecutionException {
        stopping = true;
        following.get();
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            poll();
        }
    }

    private void poll() {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(200))) {
            String topic = record.topic().substring(TopicAudit.PREFIX.length());
            String key = record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
            byte[] value = record.value();
            if (value != null && value[0] != 0) {
                audit.noteBroken(record.topic(), record.partition(), record.offset());
            } else {
                audit.note(topic, key, value == null ? null : decode(value), record.timestamp());
            }
        }
    }

    private JsonNode decode(byte[] value) {
        GenericDatumReader<GenericRecord> reader = readers.computeIfAbsent(
                ByteBuffer.wrap(value).getInt(1), id -> new GenericDatumReader<>(registry.schema(id)));
        try {
            int length = value.length - HEADER_BYTES;
            GenericRecord record =
                    reader.read(null, DecoderFactory.get().binaryDecoder(value, HEADER_BYTES, length, null));
            return TopicAudit.JSON.readTree(record.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws what has ended the reading, if anything has. */
    @Override
    public void close() {
        stopping = true;
        thread.shutdown();
        try {
            KafkaFutures.get("Cannot read the topics", following);
        } finally {
            consumer.close();
        }
    }
}
