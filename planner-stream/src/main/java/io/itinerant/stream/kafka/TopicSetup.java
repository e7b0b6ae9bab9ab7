package io.itinerant.stream.kafka;

import io.itinerant.core.model.Event;
import io.itinerant.stream.wire.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.utils.Utils;

/** Creates the topics that are missing, each with its cleanup policy and the broker's replication factor. */
public final class TopicSetup {
    private static final int JOB_PARTITIONS_PER_PARTITION = 4;
    private static final Duration WEEK = Duration.ofDays(7);
    private static final int MOST_LOOKS = 200;

    private final Admin admin;
    private final Topics topics;

    public TopicSetup(Admin admin, Topics topics) {
        this.admin = admin;
        this.topics = topics;
    }

    /** Returns how many partitions the inbox has, which differs from {@code partitions} if it was there already. */
    public int ensure(int partitions) {
        Set<String> existing =
                Failures.get("Cannot reach Kafka", admin.listTopics().names());
        List<NewTopic> missing = wanted(partitions).stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        admin.createTopics(missing).values().forEach((name, created) -> {
            try {
                Failures.get("Cannot create the topic " + name, created);
            } catch (KafkaException e) {
                // Another process that is starting has been quicker.
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        });
        return partitionsOf(new InternalNames(topics).inbox());
    }

    public int jobPartitions() {
        return partitionsOf(new InternalNames(topics).jobs());
    }

    /** Brokers learn of a new topic a moment after the controller has created it. */
    private int partitionsOf(String topic) {
        for (int look = 1; ; look++) {
            try {
                KafkaFuture<Map<String, TopicDescription>> found =
                        admin.describeTopics(List.of(topic)).allTopicNames();
                return Failures.get("Cannot describe " + topic, found)
                        .values()
                        .iterator()
                        .next()
                        .partitions()
                        .size();
            } catch (KafkaException e) {
                if (look == MOST_LOOKS || !(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw e;
                }
                Utils.sleep(25);
            }
        }
    }

    private List<NewTopic> wanted(int partitions) {
        InternalNames names = new InternalNames(topics);
        List<NewTopic> wanted = new ArrayList<>();
        for (Event.Type type : Event.Type.values()) {
            // Declined places add up over reports, so a later report does not replace an earlier one.
            wanted.add(
                    topic(topics.of(type), partitions, type == Event.Type.PROGRESS ? deleted(WEEK) : compacted(WEEK)));
        }
        wanted.add(topic(topics.itineraries(), partitions, compacted(WEEK)));
        wanted.add(topic(topics.rejections(), 1, deleted(Duration.ofDays(30))));
        wanted.add(topic(names.inbox(), partitions, deleted(WEEK)));
        wanted.add(topic(names.graph(), partitions, compacted(Duration.ofHours(1))));
        // The planner issues an unanswered job again, so old ones are of no use.
        wanted.add(topic(names.jobs(), partitions * JOB_PARTITIONS_PER_PARTITION, deleted(Duration.ofHours(1))));
        return wanted;
    }

    private static NewTopic topic(String name, int partitions, Map<String, String> configs) {
        return new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(configs);
    }

    private static Map<String, String> compacted(Duration notBefore) {
        return Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                TopicConfig.CLEANUP_POLICY_COMPACT,
                TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG,
                Long.toString(notBefore.toMillis()));
    }

    private static Map<String, String> deleted(Duration after) {
        return Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                TopicConfig.CLEANUP_POLICY_DELETE,
                TopicConfig.RETENTION_MS_CONFIG,
                Long.toString(after.toMillis()));
    }
}
