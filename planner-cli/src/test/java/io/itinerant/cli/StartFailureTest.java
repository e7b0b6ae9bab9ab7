package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.embedded.DataDirectory;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer trips over ends a command with one line. DIR is a directory, and NOBODY a port that refuses. */
@Timeout(120)
@ExtendWith(SharedPlatform.class)
class StartFailureTest {
    private final Socket nobody = new Socket();

    @TempDir
    Path directory;

    @BeforeEach
    void prepare() throws IOException {
        nobody.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
        Files.writeString(directory.resolve("log"), Isle.REGION + Isle.trip("a"));
    }

    @AfterEach
    void release() throws IOException {
        nobody.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan DIR/absent                                          | absent: no such file
            replay DIR                                               | is a directory
            plan DIR/log --roads=isle=DIR/absent                     | absent
            replay DIR/log --roads=isle=DIR                          | --roads
            send DIR/log --config=DIR                                | is a directory
            import osm DIR/absent --region=r --time-zone=UTC         | absent: no such file
            import csv DIR --region=r                                | is a directory
            import wzdx DIR/absent --region=r                        | absent: no such file
            """)
    void aFileThatIsNone(String line, String cause) {
        assertThat(errorOf(2, line)).contains(cause);
    }

    @Test
    void aDataDirectoryInUseIsFoundBeforeKafkaIsWaitedFor() {
        try (DataDirectory held = DataDirectory.lock(directory)) {
            assertThat(errorOf(1, "serve --http-port=0 --data=DIR --bootstrap=NOBODY --registry=http://NOBODY"))
                    .contains("is in use by another process");
        }
    }

    @Test
    void aServiceWithoutABroker() {
        assertThat(errorOf(1, "serve --http-port=0 --data=DIR --wait=1 --bootstrap=NOBODY --registry=http://NOBODY"))
                .contains("no Kafka broker answers");
    }

    @Test
    void noRegistry(Platform platform) throws IOException {
        Isle isle = new Isle(platform.open().withTopics(new Topics("no-registry")), directory);
        try (PlannerService service = isle.serve()) {
            service.awaitReady(Duration.ofMinutes(1));
            isle.send(Isle.REGION + Isle.trip("a"));
            assertThat(isle.run("watch", "--count=1").status()).isZero();
        }
        String flags = " --topic-prefix=no-registry --registry=http://NOBODY --bootstrap="
                + isle.connection().bootstrap();
        for (String line : new String[] {"serve --http-port=0 --data=DIR --wait=1", "send DIR/log", "watch"}) {
            assertThat(errorOf(1, line + flags)).contains("Cannot reach the schema registry");
        }
    }

    private String errorOf(int status, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(line.split(" "))
                .map(word -> word.replace("NOBODY", "127.0.0.1:" + nobody.getLocalPort())
                        .replace("DIR", directory.toString()))
                .toArray(String[]::new);
        assertThat(InProcess.run(new PrintWriter(out), new PrintWriter(err), words))
                .as(err.toString())
                .isEqualTo(status);
        assertThat(out.toString()).isEmpty();
        String error = err.toString().replaceFirst("^itinerant: watching .*\\R", "");
        assertThat(error).hasLineCount(1).doesNotContain("Exception");
        return error;
    }
}
