package io.itinerant.stream.kafka;

import io.itinerant.stream.wire.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * Where Kafka and the schema registry are.
 *
 * @param kafkaProperties any Kafka client or Streams settings. Those that start with {@code consumer.}, {@code
 *     producer.} or {@code admin.} go to that kind of client only
 * @param registryProperties any settings of the registry serde, under Confluent's names
 */
public record Connection(
        String bootstrap,
        String registryUrl,
        Topics topics,
        Map<String, String> kafkaProperties,
        Map<String, String> registryProperties) {
    /** A first transaction or join is told to try again; Kafka's own 100 ms would add up over a start. */
    public static final Map<String, String> CLIENT_DEFAULTS =
            Map.of("retry.backoff.ms", "20", "enable.metrics.push", "false");

    public static final String GROUP_PROTOCOL = "group.protocol";

    public Connection {
        kafkaProperties = Map.copyOf(kafkaProperties);
        registryProperties = Map.copyOf(registryProperties);
    }

    public static Connection of(String bootstrap, String registryUrl) {
        return new Connection(bootstrap, registryUrl, Topics.DEFAULT, Map.of(), Map.of());
    }

    public Connection withTopics(Topics topics) {
        return new Connection(bootstrap, registryUrl, topics, kafkaProperties, registryProperties);
    }

    public Connection withKafkaProperties(Map<String, String> kafkaProperties) {
        return new Connection(bootstrap, registryUrl, topics, kafkaProperties, registryProperties);
    }

    public Connection withRegistryProperties(Map<String, String> registryProperties) {
        return new Connection(bootstrap, registryUrl, topics, kafkaProperties, registryProperties);
    }

    /** For a caller that someone is waiting on: while Kafka is away, its clients give up in seconds, not minutes. */
    public Connection impatient() {
        Map<String, String> timeouts = Map.of(
                "max.block.ms", "5000",
                "default.api.timeout.ms", "5000",
                "request.timeout.ms", "5000",
                "delivery.timeout.ms", "10000");
        // Kafka checks them against each other, so a deployment that sets one sets them all.
        if (kafkaProperties.keySet().stream()
                .anyMatch(name -> timeouts.containsKey(name.replaceFirst("^(producer|consumer|admin)\\.", "")))) {
            return this;
        }
        Map<String, String> all = new HashMap<>(kafkaProperties);
        all.putAll(timeouts);
        return withKafkaProperties(all);
    }

    public Admin admin() {
        return Admin.create(properties("admin.", Map.of()));
    }

    /** A producer that keeps the order of its records and loses none that it has acknowledged. */
    public KafkaProducer<byte[], byte[]> producer() {
        Map<String, Object> properties = properties("producer.", Map.of("linger.ms", "1", "batch.size", "131072"));
        properties.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
        properties.put(ProducerConfig.ACKS_CONFIG, "all");
        properties.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
        return new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A consumer of committed records that starts at the beginning, in a group or in none. */
    public KafkaConsumer<byte[], byte[]> consumer(@Nullable String group) {
        // Closing a consumer waits for its fetch under way.
        Map<String, Object> properties =
                properties("consumer.", Map.of("fetch.max.wait.ms", "100", "max.poll.records", "2000"));
        // The least that a stock broker allows. These consumers have no state to move, so a false alarm costs little.
        addGroupDefaults(properties, Duration.ofSeconds(6));
        properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        properties.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        properties.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        properties.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        properties.compute(ConsumerConfig.GROUP_ID_CONFIG, (name, given) -> group);
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /**
     * A member that was killed holds its partitions until its session times out. Under Kafka's newer group protocols
     * the broker sets these, and a consumer refuses them.
     */
    public static void addGroupDefaults(Map<? super String, Object> properties, Duration session) {
        if (String.valueOf(properties.getOrDefault(GROUP_PROTOCOL, "classic")).equalsIgnoreCase("classic")) {
            properties.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, Long.toString(session.toMillis()));
            properties.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, "1000");
        }
    }

    private Map<String, Object> properties(String prefix, Map<String, String> defaults) {
        Map<String, Object> properties = new HashMap<>(CLIENT_DEFAULTS);
        properties.putAll(defaults);
        properties.putAll(kafkaProperties);
        // Streams has a rebalance protocol of its own under this name, which plain consumers refuse.
        properties.remove(GROUP_PROTOCOL, "streams");
        kafkaProperties.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                properties.put(name.substring(prefix.length()), value);
            }
        });
        properties.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrap);
        return properties;
    }

    /** Leaves out the properties and the registry's address, which may hold secrets. */
    @Override
    public String toString() {
        return "Connection[" + bootstrap + ", " + topics.prefix() + "]";
    }
}
