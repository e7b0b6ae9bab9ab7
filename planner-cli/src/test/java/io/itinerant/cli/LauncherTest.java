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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs copies of ./itinerant and bin/itinerant with stand-ins for Maven and Java. */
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
        for (String file : List.of("distribution/src/main/bin/itinerant", "distribution/src/main/libexec/java.sh")) {
            script(root.resolve(file), Files.readString(Path.of("..", file)));
        }
        java("17.0.15+6", "jdk.compiler@17");
        script(temp.resolve("jdk/bin/mvn"), """
                #!/bin/sh
                echo built | tee -a builds; cat; sleep 0.3
                cp -R distribution/src/main/* target/launcher.next && mkdir target/launcher.next/lib && [ ! -f broken ]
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

    @ParameterizedTest
    @CsvSource({"1.8.0_392-b08, 8", "11.0.21+9, 11", "16-ea, 16"})
    void anOldJavaIsOneLineBeforeAnyBuildAndFromTheArchive(String version, int release) throws Exception {
        java(version, "jdk.compiler");
        for (Path script : List.of(root.resolve("itinerant"), unpacked())) {
            assertThat(refusalOf(script)).contains("Java 17 or later is needed", "is Java " + release + ".");
        }
        assertThat(root.resolve("builds")).doesNotExist();
    }

    @Test
    void aJavaWithoutJavacRunsTheArchiveButBuildsNothing() throws Exception {
        java("21.0.1+12", "java.compiler@21");
        assertThat(refusalOf(root.resolve("itinerant"))).contains("has no javac");
        assertThat(output(start(unpacked()))).contains("io.itinerant.cli.Main");
    }

    @ParameterizedTest
    @CsvSource({"17.0.15+6, false", "22+36, false", "25.0.1+8-LTS, true"})
    void onlyAJavaThatWarnsOfUnsafeIsToldToAllowIt(String version, boolean told) throws Exception {
        java(version, "");
        assertThat(output(start(unpacked())).contains("--sun-misc-unsafe-memory-access=allow\n"))
                .isEqualTo(told);
    }

    @Test
    void theJarsAreFoundThroughLinksToTheScriptAndToItsDirectory() throws Exception {
        Path bin = unpacked().getParent();
        Files.createSymbolicLink(temp.resolve("tools"), bin);
        Path link = Files.createSymbolicLink(temp.resolve("jdk/trips"), Path.of("../tools/itinerant"));
        assertThat(output(start(link))).contains(bin.resolveSibling("lib").toRealPath() + "/*");
        assertThat(refusalOf(Files.copy(link, temp.resolve("jdk/bin/copy")))).contains("do not copy it");
    }

    private Path unpacked() throws IOException {
        return Files.createDirectories(root.resolve("distribution/src/main/lib"))
                .resolveSibling("bin/itinerant");
    }

    private void java(String version, String modules) throws IOException {
        script(temp.resolve("jdk/bin/java"), """
                #!/bin/sh
                case $1 in
                    -fullversion) echo 'openjdk full version "%s"' >&2 ;;
                    --list-modules) echo %s ;;
                    *) printf '%%s\\n' "$@"; cat ;;
                esac
                """.formatted(version, modules));
    }

    private String refusalOf(Path script) throws Exception {
        Process process = start(script);
        assertThat(output(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(errors).hasLineCount(1);
        return errors;
    }

    private Process start() throws IOException {
        return start(root.resolve("itinerant"));
    }

    private Process start(Path script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString(), "plan", "my trip.jsonl")
                .directory(temp.toFile())
                .redirectInput(Files.writeString(Files.createTempFile(temp, "in", ""), "input")
                        .toFile());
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
