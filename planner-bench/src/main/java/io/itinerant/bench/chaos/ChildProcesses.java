package io.itinerant.bench.chaos;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/** Starts Java processes, and ends those that are left when it is closed or this process is interrupted. */
final class ChildProcesses implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    /** Starting is most of what these processes do, and up to eight share the machine. */
    private static final List<String> LEAN = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Xms128m",
            "-Xmx384m");

    private final Path directory;
    private final List<ChildProcess> all = new CopyOnWriteArrayList<>();
    private final Thread hook = new Thread(this::killAll);
    private boolean closed;

    ChildProcesses(Path directory) {
        this.directory = directory;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    synchronized ChildProcess java(String role, String readyText, List<String> arguments) throws IOException {
        if (closed) {
            throw new ChaosFailure("the run was interrupted");
        }
        String name = role + "-" + all.size();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(LEAN);
        // A process that is killed leaves RocksDB's native library behind.
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(directory.resolve("tmp")));
        command.addAll(arguments);
        Path log = directory.resolve(name + ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // The user's own settings may name a real cluster.
        builder.environment().keySet().removeIf(key -> key.startsWith("ITINERANT_") && !key.endsWith("_LOG"));
        ChildProcess child = new ChildProcess(name, builder.start(), log, readyText);
        all.add(child);
        return child;
    }

    /** Throws if it takes too long, or if any process ends by itself meanwhile. */
    void await(String what, BooleanSupplier holds) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            all.forEach(ChildProcess::requireAliveUnlessDismissed);
            if (holds.getAsBoolean()) {
                return;
            }
            if (System.nanoTime() > deadline) {
                throw new ChaosFailure("waited " + PATIENCE.toSeconds() + " s for " + what);
            }
            Thread.sleep(50);
        }
    }

    private synchronized void killAll() {
        closed = true;
        all.forEach(ChildProcess::kill);
    }

    @Override
    public void close() {
        killAll();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // The hook finds nothing left to do.
        }
    }
}
