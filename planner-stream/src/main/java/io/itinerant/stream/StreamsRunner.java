package io.itinerant.stream;

import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Inbox;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.kafka.KafkaFutures;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.planner.PlannerControl;
import io.itinerant.stream.planner.PlannerTopology;
import java.time.Duration;
import java.time.Instant;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.OutOfOrderSequenceException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TransactionAbortableException;
import org.apache.kafka.common.protocol.Errors;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.ProcessorStateException;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the planner's topology on Kafka Streams, exactly once, and starts it anew when its local state is lost. */
final class StreamsRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsRunner.class);
    private static final long CHECK_EVERY_MILLIS = 500;
    /** Stores that break again so soon after they were rebuilt point to the disk. */
    private static final Duration MIN_REBUILD_INTERVAL = Duration.ofMinutes(5);

    private final ScheduledExecutorService supervisor =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "itinerant-state"));
    private final Set<Integer> nudging = ConcurrentHashMap.newKeySet();
    private final Topology topology;
    private final Properties properties;
    private final StateDirectory directory;
    private final Consumer<Throwable> onFailure;
    private volatile KafkaStreams streams;
    private volatile boolean broken;
    private volatile Instant mayRebuildFrom = Instant.MIN;
    private boolean closed;

    StreamsRunner(
            ServiceSettings settings,
            RecordSerdes serdes,
            Inbox inbox,
            PlannerControl control,
            Consumer<Throwable> onFailure) {
        serdes.resolveOutputSchemas();
        topology = new PlannerTopology(
                        settings.connection().topics(),
                        settings.tripClock(),
                        control,
                        partition -> nudge(inbox, partition))
                .build(serdes::writeItinerary, serdes::writeRejection);
        properties = properties(settings);
        directory = new StateDirectory(settings.stateDirectory()
                .resolve(new InternalNames(settings.connection().topics()).plannerGroup()));
        this.onFailure = onFailure;
        streams = client();
    }

    /** On another thread, since a producer blocks while it lacks the topic's metadata. */
    private void nudge(Inbox inbox, int partition) {
        if (nudging.add(partition)) {
            var unused = CompletableFuture.runAsync(() -> inbox.nudge(partition), supervisor)
                    .whenComplete((sent, failure) -> nudging.remove(partition));
        }
    }

    private KafkaStreams client() {
        directory.claim();
        KafkaStreams client = new KafkaStreams(topology, properties);
        client.setUncaughtExceptionHandler(failure -> {
            if (isTransient(failure)) {
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            }
            if (isCausedBy(failure, ProcessorStateException.class)
                    && !directory.isLost()
                    && Instant.now().isAfter(mayRebuildFrom)) {
                broken = true;
            } else if (!directory.isLost()) {
                onFailure.accept(failure);
            }
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        return client;
    }

    private synchronized void rebuildIfNeeded() {
        if (closed || !(broken || directory.isLost())) {
            return;
        }
        LOG.warn("The planner's stores are lost or damaged, and are being restored from Kafka");
        try {
            stop(Duration.ofMinutes(2));
            KafkaStreams.State state = streams.state();
            if (state != KafkaStreams.State.NOT_RUNNING && state != KafkaStreams.State.ERROR) {
                throw new KafkaException("The planner lost its stores, and did not stop in order to restore them");
            }
            if (broken) {
                mayRebuildFrom = Instant.now().plus(MIN_REBUILD_INTERVAL);
            }
            broken = false;
            directory.wipe();
            streams = client();
            streams.start();
        } catch (RuntimeException e) {
            onFailure.accept(e);
        }
    }

    static Properties properties(ServiceSettings settings) {
        Connection connection = settings.connection();
        Properties properties = new Properties();
        // Each hop waits for a commit, so this interval is the floor of the latency.
        properties.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 20);
        // While a busy partition's records are buffered, a fetch goes out for the idle ones, and its next must wait for
        // that.
        properties.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 50);
        properties.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 4 << 20);
        properties.put(StreamsConfig.POLL_MS_CONFIG, 10);
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 5);
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_TYPE_CONFIG), "lz4");
        // The first batch of a transaction is often told to retry, and the broker then refuses all sent behind it.
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION), 1);
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 256 * 1024);
        properties.putAll(Connection.CLIENT_DEFAULTS);
        properties.putAll(connection.kafkaProperties());
        properties.remove(Connection.GROUP_PROTOCOL, "consumer");
        Connection.addGroupDefaults(properties, Duration.ofSeconds(10));
        // A platform's shared settings may skip what is unread or fails, which here would lose events.
        properties.keySet().removeIf(name -> name.toString().endsWith(".exception.handler"));
        properties.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG), "earliest");
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.ACKS_CONFIG), "all");
        properties.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, connection.bootstrap());
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, new InternalNames(connection.topics()).plannerGroup());
        properties.put(StreamsConfig.STATE_DIR_CONFIG, settings.stateDirectory().toString());
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        return properties;
    }

    /**
     * A broker that stays away for longer than Streams waits is no reason to stop. Nor is a transaction that the broker
     * has ended meanwhile, as a process finds after a long pause. A new thread starts from the last commit.
     */
    static boolean isTransient(Throwable failure) {
        return Stream.of(
                                RetriableException.class,
                                InvalidTxnStateException.class,
                                InvalidProducerEpochException.class,
                                InvalidPidMappingException.class,
                                ProducerFencedException.class,
                                OutOfOrderSequenceException.class,
                                TransactionAbortableException.class)
                        .anyMatch(type -> isCausedBy(failure, type))
                || KafkaFutures.causes(failure).stream().anyMatch(StreamsRunner::isBrokerError);
    }

    /** A broker fails so when a commit meets the transaction's timeout. The producer keeps only the error's text. */
    private static boolean isBrokerError(Throwable cause) {
        return String.valueOf(cause.getMessage()).endsWith(Errors.UNKNOWN_SERVER_ERROR.message());
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> type) {
        return KafkaFutures.causes(failure).stream().anyMatch(type::isInstance);
    }

    void start() {
        streams.start();
        var unused = supervisor.scheduleWithFixedDelay(
                this::rebuildIfNeeded, CHECK_EVERY_MILLIS, CHECK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }

    boolean isRunning() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    synchronized void close() {
        closed = true;
        stop(Duration.ofSeconds(20));
        supervisor.shutdownNow();
        if (broken || directory.isLost()) {
            directory.wipe();
        }
    }

    private void stop(Duration timeout) {
        // Without leaving, a restart would wait out the session timeout of the member that has gone.
        streams.close(CloseOptions.timeout(timeout)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
    }
}
