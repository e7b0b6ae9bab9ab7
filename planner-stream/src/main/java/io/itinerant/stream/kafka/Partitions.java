package io.itinerant.stream.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** What it takes to read whole topics to their end, in no group. */
public final class Partitions {
    private Partitions() {}

    /** Empty while the broker does not know the topic. */
    public static List<TopicPartition> of(Consumer<?, ?> consumer, String topic) {
        return consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
    }

    /** Under the options' default isolation level, these lie beyond the transactions that are still open. */
    public static Map<TopicPartition, Long> ends(
            Admin admin, Collection<TopicPartition> partitions, ListOffsetsOptions options) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        KafkaFutures.get(
                        "Cannot read offsets",
                        admin.listOffsets(latest, options).all())
                .forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    public static <K, V> void readTo(
            Consumer<K, V> consumer,
            Map<TopicPartition, Long> ends,
            Duration timeout,
            Collection<ConsumerRecord<K, V>> into) {
        Instant deadline = Instant.now().plus(timeout);
        while (!hasReached(consumer, ends)) {
            if (Instant.now().isAfter(deadline)) {
                throw new KafkaException(
                        "Could not read " + ends.keySet().iterator().next().topic() + " to its end in time");
            }
            consumer.poll(Duration.ofMillis(20)).forEach(into::add);
        }
    }

    /** Goes by positions, since the last offsets may be transaction markers, which no record shows. */
    public static boolean hasReached(Consumer<?, ?> consumer, Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }
}
