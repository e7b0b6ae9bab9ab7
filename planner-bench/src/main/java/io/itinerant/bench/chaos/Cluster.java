package io.itinerant.bench.chaos;

import io.itinerant.embedded.Loopback;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The brokers, Apicurio behind a relay, and the service's planners and workers. */
final class Cluster implements AutoCloseable {
    static final Duration SESSION_TIMEOUT = Duration.ofSeconds(3);

    static final List<String> ROLES = List.of("planner", "worker");
    private static final String API = "/apis/ccompat/v6";
    private static final String SETTINGS = """
            session.timeout.ms=%d
            heartbeat.interval.ms=500
            producer.transaction.timeout.ms=5000
            commit.interval.ms=300
            poll.ms=50
            acceptable.recovery.lag=10000000
            replication.factor=3
            """.formatted(SESSION_TIMEOUT.toMillis());

    /** One running {@code serve}. One of each role is {@code relayed}, and can be cut off from the brokers. */
    record Member(String role, ChildProcess process, Path data, boolean relayed) {}

    private final Path directory;
    private final ChildProcesses children;
    private final Brokers brokers;
    private final int registryPort;
    private final TcpRelay relay;
    private final List<Member> members = new ArrayList<>();

    private int directories;

    Cluster(Path directory, ChildProcesses children) throws IOException {
        this.directory = directory;
        this.children = children;
        brokers = new Brokers(directory, children);
        registryPort = children.steadyPort();
        relay = new TcpRelay(registryPort);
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
        GridCity.writeFiles(directory);
        brokers.start();
        children.await("the registry", registry::isReady);
        for (String role : ROLES) {
            add(role, directory.resolve("data-" + directories++), true);
            add(role);
        }
        awaitWorkShared();
    }

    /** Until every process has partitions, so that one that was away is known to be back, and a fault hits one at work. */
    void awaitWorkShared() throws InterruptedException {
        InternalNames names = new InternalNames(Topics.DEFAULT);
        brokers.awaitGroup(names.plannerGroup(), awaitReady("planner").size());
        brokers.awaitGroup(names.workerGroup(), awaitReady("worker").size());
    }

    Brokers brokers() {
        return brokers;
    }

    TcpRelay relay() {
        return relay;
    }

    /** Past the relay, for the run's own producer and reader. */
    String registryUrl() {
        return "http://" + Loopback.HOST + ":" + registryPort + API;
    }

    Member add(String role) throws IOException {
        return add(role, directory.resolve("data-" + directories++), false);
    }

    private Member add(String role, Path data, boolean relayed) throws IOException {
        List<String> arguments = new ArrayList<>(ChildProcesses.onClassPath(
                "io.itinerant.cli.Main",
                "serve",
                "--role=" + role,
                "--bootstrap=" + (relayed ? brokers.bootstrap(role) : brokers.bootstrap()),
                "--registry=http://" + Loopback.HOST + ":" + relay.port() + API,
                "--config=" + directory.resolve("kafka.properties"),
                "--data=" + data,
                "--http-port=0",
                "--wait=60",
                "--generations=2",
                "--threads=2"));
        if (role.equals("worker")) {
            arguments.addAll(GridCity.flags(directory));
        }
        Member member = new Member(role, children.java(role, "ready role=", arguments), data, relayed);
        members.add(member);
        return member;
    }

    /** Starts another process on the directory of one that has ended. */
    void replace(Member ended) throws IOException {
        members.remove(ended);
        add(ended.role(), ended.data(), ended.relayed());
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

    @Override
    public void close() throws IOException {
        brokers.close();
        relay.close();
    }
}
