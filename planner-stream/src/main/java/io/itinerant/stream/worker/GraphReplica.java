package io.itinerant.stream.worker;

import io.itinerant.core.model.RegionGraph;
import io.itinerant.stream.message.GraphUpdate;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A worker's copy of every region's graph. Thread-safe. */
public final class GraphReplica {
    /** A graph that holds every change up to {@code version}, and perhaps some later removals. */
    public record Snapshot(RegionGraph graph, long version) {}

    private final Map<String, RegionGraph.Builder> builders = new HashMap<>();
    private final Map<String, Long> versions = new HashMap<>();

    public synchronized void apply(List<GraphUpdate> updates) {
        for (GraphUpdate update : updates) {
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

    /** The region's newest graph, once it has reached {@code version}; null if it has not within {@code timeout}. */
    public synchronized @Nullable Snapshot await(String region, long version, Duration timeout)
            throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (versions.getOrDefault(region, 0L) < version) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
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
