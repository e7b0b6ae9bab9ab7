package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.itinerant.embedded.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Apicurio Registry in memory, in a process of its own. The build unpacks it for {@code -Ditinerant.require-tools}. */
final class ApicurioProcess implements AutoCloseable {
    private static final Path JAR = Path.of("target/apicurio/apicurio-registry-app-2.3.1.Final-runner.jar");

    private final int port = Loopback.freePort(0, "");
    private final Path log;
    private final Process process;

    ApicurioProcess(Path directory) throws IOException {
        Tools.require(Files.exists(JAR), "Apicurio, which -Ditinerant.require-tools fetches");
        log = directory.resolve("apicurio.log");
        process = new ProcessBuilder(
                        Tools.ofJdk("java"),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-Dquarkus.http.host=" + Loopback.HOST,
                        "-Dquarkus.http.port=" + port,
                        "-jar",
                        JAR.toAbsolutePath().toString())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits until it listens, and gives the address of its copy of Confluent's API. */
    String url() throws IOException {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive() || Files.readString(log).contains("Listening on"));
        assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
        return "http://" + Loopback.HOST + ":" + port + "/apis/ccompat/v6";
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
