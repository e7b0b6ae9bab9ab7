package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the script with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path temp;

    private Path root;

    @BeforeEach
    void layOut() throws IOException {
        root = temp.resolve("a clone");
        script(root.resolve("itinerant"), Files.readString(Path.of("../itinerant")));
        script(root.resolve("planner-cli/src/main/A.java"), "");
        script(temp.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"; cat\n");
        script(temp.resolve("jdk/bin/mvn"), """
                #!/bin/sh
                echo built | tee -a builds; cat; sleep 0.3
                mkdir -p planner-cli/target && touch planner-cli/target/planner-cli.jar && [ ! -f broken ]
                """);
    }

    @Test
    void buildsOnceWhenTwoStartTogetherAndPassesEverythingOn() throws Exception {
        for (Process process : List.of(start(), start())) {
            assertThat(output(process))
                    .contains("-Xmx1g\n-Da=b\n")
                    .contains("/lib/*:my rules/*\n")
                    .endsWith("io.itinerant.cli.Main\nplan\nmy trip.jsonl\ninput")
                    .doesNotContain("built");
        }
        assertThat(root.resolve("builds")).hasContent("built");
    }

    @Test
    void buildsAgainAfterASourceIsDeleted() throws Exception {
        output(start());
        Files.delete(root.resolve("planner-cli/src/main/A.java"));
        Files.setLastModifiedTime(root.resolve("planner-cli/src/main"), FileTime.from(Instant.now()));
        output(start());
        assertThat(root.resolve("builds")).hasContent("built\nbuilt");
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Files.createFile(root.resolve("broken"));
        Process failed = start();
        assertThat(output(failed)).isEmpty();
        assertThat(failed.waitFor()).isEqualTo(1);
        Files.delete(root.resolve("broken"));
        assertThat(output(start())).contains("io.itinerant.cli.Main");
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", root.resolve("itinerant").toString(), "plan", "my trip.jsonl")
                .directory(temp.toFile())
                .redirectInput(Files.writeString(Files.createTempFile(temp, "in", ""), "input")
                        .toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_HOME", temp.resolve("jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g -Da=b");
        builder.environment().put("ITINERANT_CLASSPATH", "my rules/*");
        builder.environment().put("PATH", temp.resolve("jdk/bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
