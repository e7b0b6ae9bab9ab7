package io.itinerant.bench.chaos;

import io.itinerant.embedded.Loopback;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Three stock Kafka nodes, each a broker and a controller, with three replicas of everything. Each role has a listener of
 * its own behind relays, so that a process that uses it can be cut off from all three.
 */
final class Brokers implements AutoCloseable {

    static final int COUNT = 3;

    private static final String SETTINGS = """
            process.roles=broker,controller
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=DIRECT
            listener.security.protocol.map=CONTROLLER:PLAINTEXT,DIRECT:PLAINTEXT,PLANNER:PLAINTEXT,WORKER:PLAINTEXT
            auto.create.topics.enable=false
            default.replication.factor=3
            min.insync.replicas=2
            offsets.topic.num.partitions=3
            transaction.state.log.num.partitions=3
            broker.session.timeout.ms=4000
            broker.heartbeat.interval.ms=500
            group.min.session.timeout.ms=1000
            group.initial.rebalance.delay.ms=0
            transaction.abort.timed.out.transaction.cleanup.interval.ms=1000
            log.cleaner.dedupe.buffer.size=4194304
            num.io.threads=2
            num.network.threads=1
            """;

    private final Path directory;
    private final ChildProcesses children;
    private final List<Integer> ports = new ArrayList<>();
    private final Map<String, List<TcpRelay>> relays = new HashMap<>();
    private final Map<Integer, ChildProcess> running = new HashMap<>();
    private @Nullable Admin admin;

    Brokers(Path directory, ChildProcesses children) {
        this.directory = directory;
        this.children = children;
    }

    void start() throws IOException, InterruptedException {
        List<Integer> controllers =
                Stream.generate(children::steadyPort).limit(COUNT).toList();
        String voters = IntStream.range(0, COUNT)
                .mapToObj(node -> node + "@" + address(controllers.get(node)))
                .collect(Collectors.joining(","));
        String cluster = Uuid.randomUuid().toString();
        for (int node = 0; node < COUNT; node++) {
            ports.add(children.steadyPort());
            List<String> bound = new ArrayList<>(List.of("DIRECT://" + address(ports.get(node))));
            List<String> advertised = new ArrayList<>(bound);
            bound.add("CONTROLLER://" + address(controllers.get(node)));
            for (String role : Cluster.ROLES) {
                int port = children.steadyPort();
                TcpRelay relay = new TcpRelay(port);
                relays.computeIfAbsent(role, unused -> new ArrayList<>()).add(relay);
                bound.add(role.toUpperCase(Locale.ROOT) + "://" + address(port));
                advertised.add(role.toUpperCase(Locale.ROOT) + "://" + address(relay.port()));
            }
            Files.writeString(
                    settingsOf(node),
                    SETTINGS
                            + String.join(
                                    "\n",
                                    "node.id=" + node,
                                    "log.dirs=" + directory.resolve("broker-" + node),
                                    "controller.quorum.voters=" + voters,
                                    "listeners=" + String.join(",", bound),
                                    "advertised.listeners=" + String.join(",", advertised)));
            StorageTool.execute(
                    new String[] {"format", "--cluster-id=" + cluster, "--config=" + settingsOf(node)},
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            start(node);
        }
        admin = Admin.create(Map.<String, Object>of(
                "bootstrap.servers", bootstrap(), "request.timeout.ms", 3000, "default.api.timeout.ms", 5000));
        awaitWhole();
    }

    void restart(int node) throws IOException, InterruptedException {
        start(node);
        awaitWhole();
    }

    private void start(int node) throws IOException {
        running.put(
                node,
                children.java(
                        "broker",
                        "",
                        ChildProcesses.onClassPath(
                                "kafka.Kafka", settingsOf(node).toString())));
    }

    ChildProcess process(int node) {
        return Objects.requireNonNull(running.get(node));
    }

    /** Until every broker is back and every replica has caught up. Losing a second one before that would stop all writes. */
    private void awaitWhole() throws InterruptedException {
        children.await(
                "three brokers in sync",
                () -> ask(client -> client.describeCluster().nodes().get().size() == COUNT
                                && client
                                        .describeTopics(client.listTopics(new ListTopicsOptions().listInternal(true))
                                                .names()
                                                .get())
                                        .allTopicNames()
                                        .get()
                                        .values()
                                        .stream()
                                        .flatMap(topic -> topic.partitions().stream())
                                        .allMatch(partition ->
                                                partition.replicas().size() == COUNT
                                                        && partition.isr().size() == COUNT))
                        .orElse(false));
    }

    /** Until the group is stable, and so many members have partitions. */
    void awaitGroup(String group, int members) throws InterruptedException {
        children.await(
                members + " members of " + group + " with partitions",
                () -> ask(client -> Objects.requireNonNull(client.describeConsumerGroups(List.of(group))
                                .all()
                                .get()
                                .get(group)))
                        .filter(found -> found.groupState() == GroupState.STABLE
                                && found.members().size() == members
                                && found.members().stream()
                                        .noneMatch(member -> member.assignment()
                                                .topicPartitions()
                                                .isEmpty()))
                        .isPresent());
    }

    int controller() throws InterruptedException {
        return await(
                "the controller",
                client -> client.describeMetadataQuorum().quorumInfo().get().leaderId());
    }

    /** The node that leads the topic's first partition. */
    int leaderOf(String topic) throws InterruptedException {
        return await("the leader of " + topic, client -> {
            Node leader = Objects.requireNonNull(client.describeTopics(List.of(topic))
                            .allTopicNames()
                            .get()
                            .get(topic))
                    .partitions()
                    .get(0)
                    .leader();
            return leader == null ? -1 : leader.id();
        });
    }

    private interface Question<T> {
        T of(Admin client) throws InterruptedException, ExecutionException;
    }

    private int await(String what, Question<Integer> node) throws InterruptedException {
        AtomicInteger found = new AtomicInteger();
        children.await(what, () -> found.updateAndGet(unused -> ask(node).orElse(-1)) >= 0);
        return found.get();
    }

    /** Empty while the cluster cannot answer. */
    private <T> Optional<T> ask(Question<T> question) {
        try {
            return Optional.of(question.of(Objects.requireNonNull(admin)));
        } catch (ExecutionException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    String bootstrap() {
        return ports.stream().map(Brokers::address).collect(Collectors.joining(","));
    }

    /** Through the role's relays. */
    String bootstrap(String role) {
        return relaysOf(role).stream().map(relay -> address(relay.port())).collect(Collectors.joining(","));
    }

    List<TcpRelay> relaysOf(String role) {
        return Objects.requireNonNull(relays.get(role));
    }

    private Path settingsOf(int node) {
        return directory.resolve("broker-" + node + ".properties");
    }

    private static String address(int port) {
        return Loopback.HOST + ":" + port;
    }

    @Override
    public void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
        relays.values().stream().flatMap(List::stream).forEach(relay -> Utils.closeQuietly(relay, "a relay"));
    }
}
