package io.itinerant.stream.planner;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Removal;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.codec.GraphTopic;
import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.intake.InputDecoder;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.WorkerJob;
import io.itinerant.stream.wire.FakeRegistry;
import io.itinerant.stream.wire.Keys;
import io.itinerant.stream.wire.Topics;
import io.itinerant.stream.worker.GraphReplica;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** The real screening and topology on the test driver. The test plays the workers. */
final class Harness implements AutoCloseable {
    private static final Topics TOPICS = Topics.DEFAULT;
    private static final RecordSerdes SERDES = new RecordSerdes(Connection.of("unused", FakeRegistry.URL));
    private static final String RESTART = "restart";

    final PlannerControl control = new PlannerControl(new SimpleMeterRegistry());
    final List<Integer> nudged = new ArrayList<>();
    final GraphReplica replica = new GraphReplica();
    Instant tripNow;

    private final InputDecoder decoder = new InputDecoder(TOPICS, SERDES::readEvent);
    private final InternalNames names = new InternalNames(TOPICS);
    private final TopologyTestDriver driver;
    private final TestInputTopic<String, byte[]> inbox;
    private final List<Itinerary> published = new ArrayList<>();
    private final List<String> tombstones = new ArrayList<>();
    private final Set<JobId> held = new LinkedHashSet<>();
    private final List<MapJob> mapJobs = new ArrayList<>();
    private long offset;
    private Instant realNow = Instant.parse("2026-01-01T00:00:00Z");

    Harness(Path stateDirectory, Instant tripNow) {
        this.tripNow = tripNow;
        PlannerTopology topology = new PlannerTopology(TOPICS, () -> this.tripNow, control, nudged::add);
        Properties properties = new Properties();
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, names.plannerGroup());
        properties.put(StreamsConfig.STATE_DIR_CONFIG, stateDirectory.toString());
        driver = new TopologyTestDriver(
                topology.build(
                        () -> new Restartable(new PlannerProcessor(topology)),
                        SERDES::writeItinerary,
                        SERDES::writeRejection),
                properties,
                realNow);
        inbox = driver.createInputTopic(names.inbox(), new StringSerializer(), new ByteArraySerializer());
    }

    void send(Event... events) {
        for (Event event : events) {
            deliver(decoded(event, 0, 1_000 + offset));
        }
    }

    InboxMessage decoded(Event event, int partition, long timestamp) {
        byte[] value = event instanceof Removal ? null : encoded(event);
        return decoded(event.type(), Keys.of(event), value, partition, timestamp);
    }

    byte[] encoded(Event event) {
        return SERDES.writeEvent(event);
    }

    InboxMessage decoded(Event.Type type, String key, byte[] value, int partition, long timestamp) {
        byte[] keyBytes = key == null ? null : key.getBytes(StandardCharsets.UTF_8);
        return decoder.decode(
                new ConsumerRecord<>(
                        TOPICS.of(type),
                        partition,
                        offset++,
                        timestamp,
                        TimestampType.CREATE_TIME,
                        0,
                        0,
                        keyBytes,
                        value,
                        new RecordHeaders(),
                        Optional.empty()),
                Instant.EPOCH.plus(Duration.ofDays(1)));
    }

    void deliver(InboxMessage message) {
        if (message instanceof InboxMessage.Report report) {
            held.remove(report.job());
        }
        deliverAfter(Duration.ZERO, message);
    }

    void deliverAfter(Duration lag, InboxMessage message) {
        inbox.pipeInput(message.routingKey(), StoredFormat.INBOX.encode(message), realNow.minus(lag));
    }

    void deliver(String routingKey, byte[] message) {
        inbox.pipeInput(routingKey, message, realNow);
    }

    KeyValueStore<String, byte[]> store(String name) {
        return driver.getKeyValueStore(name);
    }

    /** Throws away all that the planner holds in memory. */
    void restart() {
        restartUnnudged();
        deliver(new InboxMessage.Checkpoint());
    }

    /** The same, but the record that the task asks for does not come. */
    void restartUnnudged() {
        held.clear();
        inbox.pipeInput(RESTART, null);
    }

    /** Lets real time pass, and gives the jobs issued since the last call. */
    List<Job> jobsAfter(Duration time) {
        return jobsAfter(time, 50);
    }

    List<Job> jobsAfter(Duration time, long stepMillis) {
        for (long left = time.toMillis(); left > 0; left -= stepMillis) {
            Duration step = Duration.ofMillis(Math.min(left, stepMillis));
            realNow = realNow.plus(step);
            driver.advanceWallClockTime(step);
        }
        replica.apply(read(names.graph()).stream()
                .map(record -> GraphTopic.decode(record.key, record.value))
                .toList());
        List<Job> jobs = new ArrayList<>();
        for (KeyValue<String, byte[]> record : read(names.jobs())) {
            WorkerJob task = StoredFormat.JOB.decode(record.value);
            if (task instanceof Job job) {
                jobs.add(job);
                held.add(job.id());
            } else {
                mapJobs.add((MapJob) task);
            }
        }
        return jobs;
    }

    /** Those that have turned up while waiting for jobs, since the last call. */
    List<MapJob> mapJobs() {
        List<MapJob> taken = List.copyOf(mapJobs);
        mapJobs.clear();
        return taken;
    }

    /** The jobs issued once every grace period and lull is over, while live workers hold the unanswered ones. */
    List<Job> jobs() {
        held.stream()
                .collect(Collectors.groupingBy(JobId::region))
                .forEach((region, own) -> deliver(new InboxMessage.Holding(region, own)));
        return jobsAfter(Duration.ofSeconds(3));
    }

    GraphReplica.Snapshot graphFor(Job job) {
        try {
            return Objects.requireNonNull(
                    replica.await(job.id().region(), job.graphVersion(), Duration.ZERO),
                    "The replica lacks the job's version");
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Every revision so far. */
    List<Itinerary> published() {
        for (KeyValue<String, byte[]> record : read(TOPICS.itineraries())) {
            if (record.value == null) {
                tombstones.add(record.key);
            } else {
                published.add(
                        SERDES.readItinerary(new ConsumerRecord<>(TOPICS.itineraries(), 0, 0, null, record.value)));
            }
        }
        return published;
    }

    List<String> tombstones() {
        published();
        return tombstones;
    }

    List<RejectionRecord> rejections() {
        return read(TOPICS.rejections()).stream()
                .map(record ->
                        SERDES.readRejection(new ConsumerRecord<>(TOPICS.rejections(), 0, 0, null, record.value)))
                .toList();
    }

    List<String> storedKeys(String store) {
        List<String> keys = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> all = store(store).all()) {
            all.forEachRemaining(entry -> keys.add(entry.key));
        }
        return keys;
    }

    private List<KeyValue<String, byte[]>> read(String topic) {
        return driver.createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
                .readKeyValuesToList();
    }

    @Override
    public void close() {
        driver.close();
    }

    private static final class Restartable implements Processor<String, byte[], String, Object> {
        private final PlannerProcessor planner;
        private ProcessorContext<String, Object> context;

        Restartable(PlannerProcessor planner) {
            this.planner = planner;
        }

        @Override
        public void init(ProcessorContext<String, Object> context) {
            this.context = context;
            planner.init(context);
        }

        @Override
        public void process(Record<String, byte[]> record) {
            if (record.value() == null) {
                planner.close();
                planner.init(context);
            } else {
                planner.process(record);
            }
        }
    }
}
