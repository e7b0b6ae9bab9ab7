package io.itinerant.stream.kafka;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/** Refuses to start on topics that would lose records, or that this process may not use. It alters nothing. */
final class TopicCheck {
    private TopicCheck() {}

    /** Takes the wanted cleanup policy by topic, and names all the wrong ones at once. */
    static void policies(Admin admin, Map<String, String> wanted) {
        List<String> faults = new ArrayList<>();
        new TreeMap<>(wanted).forEach((topic, policy) -> {
            String actual = setting(admin, topic, TopicConfig.CLEANUP_POLICY_CONFIG);
            if (actual != null && !parts(actual).equals(Set.of(policy))) {
                faults.add(topic + " has cleanup.policy=" + actual + " but needs " + policy);
            }
        });
        if (!faults.isEmpty()) {
            throw new KafkaException("A wrong cleanup policy would lose records: " + String.join("; ", faults)
                    + ". Change it with: kafka-configs --alter --topic TOPIC --add-config cleanup.policy=POLICY");
        }
    }

    /** Null if the cluster does not tell. */
    static @Nullable String setting(Admin admin, String topic, String name) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Config config = TopicSetup.retryWhileUnknown(() -> KafkaFutures.get(
                        "Cannot check " + name + " of " + topic + ", which takes DescribeConfigs",
                        admin.describeConfigs(List.of(resource)).all())
                .values()
                .iterator()
                .next());
        ConfigEntry entry = config.get(name);
        return entry == null ? null : entry.value();
    }

    /** Without this, a missing Write would show only at the first record. */
    static void permission(TopicDescription topic, AclOperation needed) {
        Set<AclOperation> allowed = topic.authorizedOperations();
        // Some services that speak Kafka's protocol do not tell.
        if (allowed != null && !allowed.isEmpty() && !allowed.contains(needed)) {
            throw new KafkaException("This Kafka user lacks the permission " + needed + " on the topic " + topic.name()
                    + ". " + KafkaFutures.ACL_ADVICE);
        }
    }

    /** Kafka's default is one copy, however many brokers there are. */
    static Optional<String> unreplicated(Collection<TopicDescription> topics, int brokers) {
        List<String> lone = topics.stream()
                .filter(topic -> topic.partitions().stream()
                        .anyMatch(partition -> partition.replicas().size() == 1))
                .map(TopicDescription::name)
                .toList();
        return brokers == 1 || lone.isEmpty()
                ? Optional.empty()
                : Optional.of("These topics have one replica on a cluster of " + brokers
                        + " brokers, so a lost broker loses records: " + String.join(", ", lone));
    }

    private static Set<String> parts(String policy) {
        return Arrays.stream(policy.split(",", -1)).map(String::strip).collect(Collectors.toSet());
    }
}
