package io.itinerant.stream.worker;

import io.itinerant.core.model.RegionGraph;
import io.itinerant.formats.text.Printable;
import io.itinerant.stream.codec.GraphTopic;
import io.itinerant.stream.message.GraphUpdate;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A worker's copy of every region's graph. Thread-safe. */
public final class GraphReplica {
    /** A graph that holds every change up to {@code version}, and perhaps some later removals. */
    public record Snapshot(RegionGraph graph, long version) {}

    private final Map<String, RegionGraph.Builder> builders = new HashMap<>();
    private final Map<String, Long> versions = new HashMap<>();
    /** The keys whose newest record this release cannot read, and their regions. */
    private final Map<String, String> unreadable = new HashMap<>();

    public synchronized void apply(List<GraphUpdate> updates) {
        for (GraphUpdate update : updates) {
            if (update instanceof GraphUpdate.Unreadable unknown) {
                note(unknown);
            } else if (!unreadable.isEmpty()) {
                unreadable.remove(GraphTopic.keyOf(update));
            }
            if (update instanceof GraphUpdate.Put put) {
                builderOf(put.region()).apply(put.event());
                versions.put(put.region(), put.version());
            } else if (update instanceof GraphUpdate.Delete delete) {
                builderOf(delete.region()).apply(delete.removal());
            } else if (update instanceof GraphUpdate.Mark mark) {
                versions.put(mark.region(), mark.version());
            }
        }
        notifyAll();
    }

    private void note(GraphUpdate.Unreadable record) {
        if (record.tombstone()) {
            unreadable.remove(record.key());
            return;
        }
        if (!unreadable.containsValue(record.region())) {
            LoggerFactory.getLogger(GraphReplica.class)
                    .warn(
                            "This worker cannot read {}, and hands that region's jobs back until it is upgraded",
                            Printable.quotedField(record.key()));
        }
        unreadable.put(record.key(), record.region());
    }

    /**
     * The region's newest graph, once it has reached {@code version}. Null if it has not within {@code timeout}, or if a
     * part of it is unreadable: that may be a closure.
     */
    public synchronized @Nullable Snapshot await(String region, long version, Duration timeout)
            throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (unreadable.containsValue(region) || versions.getOrDefault(region, 0L) < version) {
            long left = deadline - System.nanoTime();
            if (left <= 0 || unreadable.containsValue(region)) {
                return null;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        // Requests may name any number of regions that do not exist, and none of them is kept.
        RegionGraph.Builder builder = builders.getOrDefault(region, RegionGraph.builder(region));
        return new Snapshot(builder.build(), versions.getOrDefault(region, 0L));
    }

    private RegionGraph.Builder builderOf(String region) {
        return builders.computeIfAbsent(region, RegionGraph::builder);
    }
}
