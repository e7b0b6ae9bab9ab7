package io.itinerant.stream;

import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.planner.Activity;
import io.itinerant.stream.planner.PlannerTopology;
import java.time.Duration;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;

/** Runs the planner's topology on Kafka Streams, exactly once. */
final class StreamsRunner {
    private final KafkaStreams streams;

    StreamsRunner(ServiceSettings settings, RecordSerdes serdes, Activity activity, Consumer<Throwable> onFailure) {
        serdes.resolveOutputSchemas();
        Topology topology = new PlannerTopology(
                        settings.connection().topics(), settings.tripClock(), settings.pacing(), activity)
                .build(serdes::writeItinerary, serdes::writeRejection);
        streams = new KafkaStreams(topology, properties(settings));
        streams.setUncaughtExceptionHandler(failure -> {
            if (isPassing(failure)) {
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            }
            onFailure.accept(failure);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    }

    private static Properties properties(ServiceSettings settings) {
        Connection connection = settings.connection();
        Properties properties = new Properties();
        // Each hop waits for a commit, so this interval is the floor of the latency.
        properties.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 20);
        properties.put(StreamsConfig.POLL_MS_CONFIG, 10);
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 5);
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_TYPE_CONFIG), "lz4");
        // The first batch of a transaction is often told to retry, and the broker then refuses all sent behind it.
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION), 1);
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 256 * 1024);
        properties.putAll(Connection.CLIENT_DEFAULTS);
        properties.putAll(Connection.GROUP_DEFAULTS);
        properties.putAll(connection.kafkaProperties());
        properties.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, connection.bootstrap());
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, new InternalNames(connection.topics()).plannerGroup());
        properties.put(StreamsConfig.STATE_DIR_CONFIG, settings.stateDirectory().toString());
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        return properties;
    }

    /** A broker that stays away for longer than Streams waits is no reason to stop. */
    private static boolean isPassing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RetriableException) {
                return true;
            }
        }
        return false;
    }

    void start() {
        streams.start();
    }

    boolean isRunning() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    void close() {
        // Without leaving, a restart would wait out the session timeout of the member that has gone.
        streams.close(CloseOptions.timeout(Duration.ofSeconds(20))
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
    }
}
