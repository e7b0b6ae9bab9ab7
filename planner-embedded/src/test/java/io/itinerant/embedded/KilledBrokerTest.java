package io.itinerant.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.protocol.ByteBufferAccessor;
import org.apache.kafka.common.protocol.MessageUtil;
import org.apache.kafka.common.record.internal.FileRecords;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.coordinator.transaction.TransactionState;
import org.apache.kafka.coordinator.transaction.generated.TransactionLogValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledBrokerTest {
    private static final TopicPartition PARTITION = new TopicPartition("t", 0);

    @TempDir
    Path temporary;

    @Test
    void aCommitThatWasDecidedButNotYetMarkedIsFinishedAtTheNextStart() throws Exception {
        Path running = temporary.resolve("running");
        Path killed = temporary.resolve("killed");
        try (EmbeddedBroker broker = EmbeddedBroker.start(running, 0, settings -> {});
                Admin admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrap()));
                var producer = new KafkaProducer<>(
                        Map.of("bootstrap.servers", broker.bootstrap(), "transactional.id", "x"),
                        new StringSerializer(),
                        new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic(PARTITION.topic(), 1, (short) 1)))
                    .all()
                    .get();
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(PARTITION.topic(), "committed")).get();
            copy(running, killed);
        }
        decideToCommit(killed.resolve("__transaction_state-0/00000000000000000000.log"));

        try (EmbeddedBroker broker = EmbeddedBroker.start(killed, 0, settings -> {});
                var consumer = new KafkaConsumer<>(
                        Map.of("bootstrap.servers", broker.bootstrap(), "isolation.level", "read_committed"),
                        new StringDeserializer(),
                        new StringDeserializer())) {
            consumer.assign(List.of(PARTITION));
            consumer.seek(PARTITION, 0);
            await().pollInSameThread()
                    .atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(consumer.poll(Duration.ofMillis(200)))
                            .extracting(record -> record.value())
                            .containsExactly("committed"));
        }
    }

    /** The files of a running broker are what a kill leaves. */
    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectory(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.toList()) {
                try {
                    if (Files.isDirectory(entry)) {
                        copy(entry, to.resolve(entry.getFileName()));
                    } else {
                        Files.copy(entry, to.resolve(entry.getFileName()));
                    }
                } catch (NoSuchFileException renamedMeanwhile) {
                    assertThat(entry.toString()).endsWith(".tmp");
                }
            }
        }
    }

    /** Appends what the coordinator writes just before it sends the markers. */
    private static void decideToCommit(Path segment) throws IOException {
        try (FileRecords log = FileRecords.open(segment.toFile())) {
            RecordBatch batch = log.lastBatch().orElseThrow();
            Record last = batch.iterator().next();
            ByteBuffer bytes = last.value();
            short version = bytes.getShort();
            TransactionLogValue state = new TransactionLogValue(new ByteBufferAccessor(bytes), version);
            assertThat(state.transactionStatus()).isEqualTo(TransactionState.ONGOING.id());
            state.setTransactionStatus(TransactionState.PREPARE_COMMIT.id())
                    .setProducerEpoch((short) (state.producerEpoch() + 1));
            log.append(MemoryRecords.withRecords(
                    batch.nextOffset(),
                    Compression.NONE,
                    batch.partitionLeaderEpoch(),
                    new SimpleRecord(
                            last.timestamp(),
                            Utils.toArray(last.key()),
                            MessageUtil.toVersionPrefixedBytes(version, state))));
        }
    }
}
