package io.itinerant.bench.chaos;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;

/** Brings about one fault at a time, and waits until every region answers again. */
record FaultInjector(Cluster cluster, ChildProcesses children, Workload workload, TopicAudit audit, Random random) {
    private static final Duration MIN_FREEZE = Cluster.SESSION_TIMEOUT.plusSeconds(1);
    private static final Duration REGISTRY_OUTAGE = Duration.ofSeconds(2);

    /** Returns the time from the fault until every region had answered a request that was sent after it. */
    Duration strike(Fault fault) throws IOException, InterruptedException {
        cluster.awaitWorkShared();
        Brokers brokers = cluster.brokers();
        // Work is under way when the fault comes.
        workload.requestEverywhere();
        Thread.sleep(random.nextInt(300));
        long start = System.nanoTime();
        switch (fault) {
            case FREEZE_PLANNER, FREEZE_WORKER -> {
                ChildProcess victim = victimOf(fault).process();
                victim.freeze();
                Duration recovery = outlastSession(start);
                victim.thaw();
                return recovery;
            }
            case KILL_PLANNER, KILL_WORKER, LOSE_MACHINE -> {
                Cluster.Member victim = victimOf(fault);
                victim.process().kill();
                if (fault == Fault.LOSE_MACHINE) {
                    Utils.delete(victim.data().toFile());
                }
                cluster.replace(victim);
            }
            case CUT_OFF_PLANNER, CUT_OFF_WORKER -> {
                brokers.relaysOf(fault.role).forEach(TcpRelay::cut);
                Duration recovery = outlastSession(start);
                brokers.relaysOf(fault.role).forEach(TcpRelay::mend);
                return recovery;
            }
            case KILL_LEADER, KILL_CONTROLLER -> {
                int node = fault == Fault.KILL_LEADER ? brokers.leaderOf(workload.inbox()) : brokers.controller();
                brokers.process(node).kill();
                Duration recovery = recoverySince(start);
                brokers.restart(node);
                return recovery;
            }
            case REPLACE_ALL -> replaceAll();
            case STOP_REGISTRY -> stopRegistry();
            case DELETE_STATE -> deleteState(victimOf(fault));
            case ADD_PLANNER, ADD_WORKER -> {
                cluster.add(fault.role);
                cluster.awaitReady(fault.role);
                // Starting a process disturbs nothing; its joining does.
                start = System.nanoTime();
            }
            case REMOVE_PLANNER, REMOVE_WORKER -> cluster.remove(victimOf(fault));
        }
        return recoverySince(start);
    }

    /** The processes that can be cut off are never removed. */
    private Cluster.Member victimOf(Fault fault) throws InterruptedException {
        boolean removes = fault == Fault.REMOVE_PLANNER || fault == Fault.REMOVE_WORKER;
        List<Cluster.Member> among = cluster.awaitReady(fault.role).stream()
                .filter(member -> !(removes && member.relayed()))
                .toList();
        return among.get(random.nextInt(among.size()));
    }

    private Duration outlastSession(long start) throws InterruptedException {
        Duration recovery = recoverySince(start);
        TimeUnit.NANOSECONDS.sleep(MIN_FREEZE.minus(recovery).toNanos());
        return recovery;
    }

    /** As in an upgrade: each process is stopped, and the next only once its successor is ready. */
    private void replaceAll() throws IOException, InterruptedException {
        for (int node = 0; node < Brokers.COUNT; node++) {
            cluster.brokers().process(node).terminate();
            awaitAnswers();
            cluster.brokers().restart(node);
        }
        for (String role : Cluster.ROLES) {
            for (Cluster.Member member : cluster.awaitReady(role)) {
                cluster.remove(member);
                cluster.replace(member);
                cluster.awaitReady(role);
            }
        }
    }

    /** The service keeps the schemas that it has seen, so only records with a new one make it miss the registry. */
    private void stopRegistry() throws IOException, InterruptedException {
        TcpRelay relay = cluster.relay();
        int before = relay.turnedAway();
        relay.cut();
        workload.evolveSchema();
        workload.requestEverywhere();
        Thread.sleep(REGISTRY_OUTAGE.toMillis());
        children.await("the service to ask for the new schema", () -> relay.turnedAway() > before);
        relay.mend();
    }

    private void deleteState(Cluster.Member planner) throws IOException, InterruptedException {
        List<Path> states;
        try (Stream<Path> files = Files.list(planner.data())) {
            states = files.filter(Files::isDirectory).toList();
        }
        if (states.isEmpty()) {
            throw new ChaosFailure(planner.process().name() + " has no state directory");
        }
        for (Path state : states) {
            // Moved first, since the planner may add files faster than they are deleted.
            Utils.delete(
                    Files.move(state, planner.data().resolveSibling("deleted")).toFile());
        }
        // Open files outlive their names, so the planner works on until it notices.
        children.await("a new state directory", () -> states.stream().allMatch(Files::exists));
    }

    private Duration recoverySince(long start) throws InterruptedException {
        awaitAnswers();
        return Duration.ofNanos(System.nanoTime() - start);
    }

    void awaitAnswers() throws InterruptedException {
        List<String> probes = workload.requestEverywhere();
        children.await("answers to " + probes, () -> probes.stream().allMatch(audit::hasAnswered));
    }
}
