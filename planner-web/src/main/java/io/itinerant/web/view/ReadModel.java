package io.itinerant.web.view;

import io.itinerant.core.model.Itinerary;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Partitions;
import io.itinerant.stream.kafka.RecordSerdes;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;

/** One instance's copy of what the API reads. Thread-safe. */
public final class ReadModel implements AutoCloseable {
    /** For the cache of itineraries, and as much again for the closures' losses. */
    public static final long MEMORY_BUDGET_BYTES =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final GraphTable graphs = new GraphTable();
    private final RevisionNotifier notifier = new RevisionNotifier();
    private final TripTable trips = new TripTable(notifier);
    private final ImpactTable impacts = new ImpactTable(MEMORY_BUDGET_BYTES);
    private final ItineraryCache itineraries;
    private final Admin admin;
    private final TopicFollower follower;

    /** Starts to read. Itineraries take at most {@code cacheBytes} of memory. */
    public ReadModel(Connection connection, long cacheBytes, Consumer<Throwable> onFailure) {
        RecordSerdes serdes = new RecordSerdes(connection);
        itineraries = new ItineraryCache(connection, serdes, cacheBytes);
        admin = connection.admin();
        follower = new TopicFollower(connection, serdes, graphs, trips, impacts, itineraries);
        follower.start(onFailure);
    }

    /** Whether all that the topics held at the start has been read. */
    public boolean hasCaughtUp() {
        return follower.hasCaughtUp();
    }

    /**
     * Waits until all that is committed now has been read, so that no instance gives an older answer than another has.
     *
     * @throws KafkaException if that takes too long
     */
    public void refresh() throws InterruptedException {
        ListOffsetsOptions committed =
                new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs((int) TIMEOUT.toMillis());
        if (!follower.await(Partitions.ends(admin, follower.partitions(), committed), TIMEOUT)) {
            throw new KafkaException("This instance is behind the topics");
        }
    }

    public GraphTable graphs() {
        return graphs;
    }

    public TripTable trips() {
        return trips;
    }

    public ImpactTable impacts() {
        return impacts;
    }

    public RevisionNotifier notifier() {
        return notifier;
    }

    /** Empty if compaction has taken it. */
    public Optional<Itinerary> read(RevisionRef revision) throws InterruptedException {
        return itineraries.read(revision);
    }

    @Override
    public void close() {
        notifier.end();
        follower.close();
        admin.close(Duration.ZERO);
        itineraries.close();
    }
}
