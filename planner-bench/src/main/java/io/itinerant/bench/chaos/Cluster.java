package io.itinerant.bench.chaos;

import io.itinerant.embedded.Loopback;
import io.itinerant.embedded.StartupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A broker, Apicurio behind a relay, and the service's planners and workers. */
final class Cluster implements AutoCloseable {
    static final Duration SESSION_TIMEOUT = Duration.ofSeconds(3);

    private static final String API = "/apis/ccompat/v6";
    private static final String SETTINGS = """
            session.timeout.ms=%d
            heartbeat.interval.ms=500
            producer.transaction.timeout.ms=5000
            commit.interval.ms=100
            poll.ms=50
            """.formatted(SESSION_TIMEOUT.toMillis());

    /** One running {@code serve}. */
    record Member(String role, ChildProcess process, Path data) {}

    private final Path directory;
    private final ChildProcesses children;
    private final int brokerPort = steadyPort(0);
    private final int registryPort = steadyPort(brokerPort);
    private final TcpRelay relay = new TcpRelay(registryPort);
    private final List<Member> members = new ArrayList<>();
    private @Nullable ChildProcess broker;
    private int directories;

    Cluster(Path directory, ChildProcesses children) throws IOException {
        this.directory = directory;
        this.children = children;
    }

    void start(Path apicurio) throws IOException, InterruptedException {
        Files.writeString(directory.resolve("kafka.properties"), SETTINGS);
        ChildProcess registry = children.java(
                "registry",
                "Listening on",
                List.of(
                        "-Dquarkus.http.host=" + Loopback.HOST,
                        "-Dquarkus.http.port=" + registryPort,
                        "-jar",
                        apicurio.toString()));
        startBroker();
        children.await("the registry", registry::isReady);
        for (String role : List.of("planner", "planner", "worker", "worker")) {
            add(role);
        }
        awaitReady("planner");
        awaitReady("worker");
    }

    void startBroker() throws IOException, InterruptedException {
        String data = directory.resolve("broker").toString();
        broker = children.java(
                "broker", BrokerMain.READY, onClassPath(BrokerMain.class.getName(), data, "" + brokerPort));
        children.await("the broker", broker::isReady);
    }

    ChildProcess broker() {
        return Objects.requireNonNull(broker);
    }

    TcpRelay relay() {
        return relay;
    }

    String bootstrap() {
        return Loopback.HOST + ":" + brokerPort;
    }

    /** Past the relay, for the run's own producer and reader. */
    String registryUrl() {
        return "http://" + Loopback.HOST + ":" + registryPort + API;
    }

    Member add(String role) throws IOException {
        return add(role, directory.resolve("data-" + directories++));
    }

    private Member add(String role, Path data) throws IOException {
        List<String> arguments = onClassPath(
                "io.itinerant.cli.Main",
                "serve",
                "--role=" + role,
                "--bootstrap=" + bootstrap(),
                "--registry=http://" + Loopback.HOST + ":" + relay.port() + API,
                "--config=" + directory.resolve("kafka.properties"),
                "--data=" + data,
                "--http-port=0",
                "--wait=60",
                "--generations=2",
                "--threads=2");
        Member member = new Member(role, children.java(role, "ready role=", arguments), data);
        members.add(member);
        return member;
    }

    /** Starts another process on the directory of one that has ended. */
    void replace(Member ended) throws IOException {
        members.remove(ended);
        add(ended.role(), ended.data());
    }

    void remove(Member member) throws InterruptedException {
        members.remove(member);
        int status = member.process().terminate();
        if (status != 0) {
            throw new ChaosFailure(member.process().name() + " answered SIGTERM with status " + status);
        }
    }

    void removeAll() throws InterruptedException {
        while (!members.isEmpty()) {
            remove(members.get(0));
        }
    }

    /** Returns the role's members, once all of them have been ready. */
    List<Member> awaitReady(String role) throws InterruptedException {
        List<Member> own =
                members.stream().filter(member -> member.role().equals(role)).toList();
        children.await(
                "every " + role + " to be ready",
                () -> own.stream().allMatch(member -> member.process().isReady()));
        return own;
    }

    private static List<String> onClassPath(String... words) {
        return Stream.concat(Stream.of("-cp", System.getProperty("java.class.path")), Stream.of(words))
                .toList();
    }

    /** Below the ports that the system hands out, so that no client takes it while its server is down. */
    private static int steadyPort(int other) {
        for (int port : new Random().ints(100, 20_000, 30_000).toArray()) {
            try {
                if (port != other) {
                    return Loopback.freePort(port, "");
                }
            } catch (StartupException taken) {
                // Try the next.
            }
        }
        throw new ChaosFailure("no port from 20000 to 30000 is free");
    }

    @Override
    public void close() throws IOException {
        relay.close();
    }
}
