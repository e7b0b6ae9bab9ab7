package io.itinerant.stream.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Has a compacted input topic keep its tombstones. Kafka compacts each partition alone, so a value on another partition
 * outlives its tombstone, and whoever reads the topic from the start would take it for live.
 */
final class TombstoneRetention {
    static final String SETTING = TopicConfig.DELETE_RETENTION_MS_CONFIG;

    /** The setting has no value for "always", and the broker adds it to the time of day. */
    static final long CENTURY_MILLIS = Duration.ofDays(36_525).toMillis();

    private static final Logger LOG = LoggerFactory.getLogger(TombstoneRetention.class);

    private TombstoneRetention() {}

    /** Raises the setting, or warns if the cluster does not allow that. */
    static void ensure(Admin admin, String topic) {
        String millis = TopicCheck.setting(admin, topic, SETTING);
        if (millis == null || Long.parseLong(millis) >= CENTURY_MILLIS) {
            return;
        }
        AlterConfigOp raise =
                new AlterConfigOp(new ConfigEntry(SETTING, Long.toString(CENTURY_MILLIS)), AlterConfigOp.OpType.SET);
        try {
            KafkaFutures.get(
                    "Cannot raise " + SETTING + " of " + topic,
                    admin.incrementalAlterConfigs(
                                    Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(raise)))
                            .all());
            LOG.info("Raised {} of {}, so that it keeps its tombstones", SETTING, topic);
        } catch (KafkaException e) {
            LOG.warn(
                    "A removal may come undone where one key is on several partitions. To keep the tombstones, run:"
                            + " kafka-configs --alter --topic {} --add-config {}={} ({})",
                    topic,
                    SETTING,
                    CENTURY_MILLIS,
                    e.getMessage());
        }
    }
}
