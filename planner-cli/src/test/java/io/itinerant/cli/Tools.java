package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Programs beyond the JDK. A test that lacks one is skipped, or fails with {@code -Ditinerant.require-tools}. */
public final class Tools {
    private static final String REQUIRED = "itinerant.require-tools";

    private Tools() {}

    public static void require(boolean present, String what) {
        if (!present) {
            assertThat(System.getProperty(REQUIRED, "false"))
                    .withFailMessage("-D%s is set, but this is missing: %s", REQUIRED, what)
                    .isEqualTo("false");
            System.err.println("Skipped a test that needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    public static void requireProgram(String name) {
        require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, name))),
                name);
    }

    public static String ofJdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs a program that must succeed, and gives its standard output. */
    public static String run(Path scratch, String input, String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "tool", ".out");
        Path err = Files.createTempFile(scratch, "tool", ".err");
        Process process = new ProcessBuilder(command)
                .redirectInput(Files.writeString(Files.createTempFile(scratch, "tool", ".in"), input)
                        .toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .withFailMessage("%s failed: %s", command[0], Files.readString(err))
                    .isTrue();
            return Files.readString(out);
        } finally {
            process.destroyForcibly();
        }
    }
}
