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
public final class View implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Graphs graphs = new Graphs();
    private final Watches watches = new Watches();
    private final Trips trips = new Trips(watches);
    private final Archive archive;
    private final Admin admin;
    private final Feed feed;

    /** Starts to read. Itineraries take at most {@code cacheBytes} of memory. */
    public View(Connection connection, long cacheBytes, Consumer<Throwable> onFailure) {
        RecordSerdes serdes = new RecordSerdes(connection);
        archive = new Archive(connection, serdes, cacheBytes);
        admin = connection.admin();
        feed = new Feed(connection, serdes, graphs, trips, archive);
        feed.start(onFailure);
    }

    /** Whether all that the topics held at the start has been read. */
    public boolean hasCaughtUp() {
        return feed.hasCaughtUp();
    }

    /**
     * Waits until all that is committed now has been read, so that no instance gives an older answer than another has.
     *
     * @throws KafkaException if that takes too long
     */
    public void refresh() throws InterruptedException {
        ListOffsetsOptions committed =
                new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs((int) PATIENCE.toMillis());
        if (!feed.await(Partitions.ends(admin, feed.partitions(), committed), PATIENCE)) {
            throw new KafkaException("This instance is behind the topics");
        }
    }

    public Graphs graphs() {
        return graphs;
    }

    public Trips trips() {
        return trips;
    }

    public Watches watches() {
        return watches;
    }

    /** Empty if compaction has taken it. */
    public Optional<Itinerary> read(Revision revision) throws InterruptedException {
        return archive.read(revision);
    }

    @Override
    public void close() {
        watches.end();
        feed.close();
        admin.close(Duration.ZERO);
        archive.close();
    }
}
