package io.itinerant.bench.chaos;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A process that this run has started. It is ready once its log holds a certain text. */
final class ChildProcess {
    private static final Duration MAX_STOP_TIME = Duration.ofSeconds(90);

    private final String name;
    private final Process process;
    private final Path log;
    private final String readyText;
    private boolean ready;
    private volatile boolean dismissed;

    ChildProcess(String name, Process process, Path log, String readyText) {
        this.name = name;
        this.process = process;
        this.log = log;
        this.readyText = readyText;
    }

    String name() {
        return name;
    }

    boolean isReady() {
        try {
            ready = ready || Files.readString(log, StandardCharsets.ISO_8859_1).contains(readyText);
            return ready;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void requireAliveUnlessDismissed() {
        if (!dismissed && !process.isAlive()) {
            throw new ChaosFailure(name + " ended by itself with status " + process.exitValue());
        }
    }

    /** SIGKILL, which also ends a frozen process. */
    void kill() {
        dismissed = true;
        process.destroyForcibly().onExit().join();
    }

    /** SIGTERM. Returns the exit status. */
    int terminate() throws InterruptedException {
        dismissed = true;
        process.destroy();
        if (!process.waitFor(MAX_STOP_TIME.toSeconds(), TimeUnit.SECONDS)) {
            throw new ChaosFailure(name + " still ran " + MAX_STOP_TIME.toSeconds() + " s after SIGTERM");
        }
        return process.exitValue();
    }

    void freeze() throws IOException, InterruptedException {
        signal("STOP");
    }

    void thaw() throws IOException, InterruptedException {
        signal("CONT");
    }

    private void signal(String signal) throws IOException, InterruptedException {
        // The id of a process that has ended may be another's by now.
        requireAliveUnlessDismissed();
        String command = "kill -s " + signal + " " + process.pid();
        if (new ProcessBuilder("sh", "-c", command).start().waitFor() != 0) {
            throw new ChaosFailure("SIG" + signal + " could not be sent to " + name);
        }
    }
}
