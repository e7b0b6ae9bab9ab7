package io.itinerant.stream.kafka;

import io.itinerant.stream.wire.Topics;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.common.utils.Utils;

/** The names of the internal topics and consumer groups. All start with the prefix, so one ACL covers them. */
public record InternalNames(Topics topics) {
    /** Events and workers' reports, partitioned by region. */
    public String inbox() {
        return topics.named("internal.inbox");
    }

    /** Accepted graph changes, for the workers' replicas. */
    public String graph() {
        return topics.named("internal.graph");
    }

    public String jobs() {
        return topics.named("internal.jobs");
    }

    public String intakeGroup() {
        return topics.named("intake");
    }

    /** Also the Streams application id, with which the names of the changelog topics start. */
    public String plannerGroup() {
        return topics.named("planner");
    }

    public String workerGroup() {
        return topics.named("workers");
    }

    /** The partition of a region or another key, whatever partitioner the clients are given. */
    public static int partitionOf(String key, int partitions) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions;
    }
}
