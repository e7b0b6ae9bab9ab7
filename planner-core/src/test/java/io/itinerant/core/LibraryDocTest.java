package io.itinerant.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Holds docs/library.md against code that is compiled and run. */
@Isolated("It replaces System.out")
class LibraryDocTest {
    @Test
    void theExamplePlansATrip() {
        PrintStream usual = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            LibraryExample.run();
        } finally {
            System.setOut(usual);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8).lines().map(line -> line.replaceAll(" 2030-03-15T.*", "")))
                .containsExactlyInAnyOrder("ORIGIN", "ATTRACTION", "RESTAURANT", "DESTINATION");
    }

    @Test
    void theDocsCodeIsTheCodeThatIsTested() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```java\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs/library.md")))
                .results()
                .map(block -> block.group(1))
                .toList();

        assertThat(blocks).hasSize(3);
        assertThat(blocks.get(0)).hasLineCount(10);
        assertThat(source("LibraryExample"))
                .containsIgnoringWhitespaces("// spotless:off" + blocks.get(0) + "// spotless:on");
        assertThat(source("ComeBackLater")).containsIgnoringWhitespaces(blocks.get(1));
    }

    private static String source(String name) throws IOException {
        return Files.readString(Path.of("src/test/java/io/itinerant/core", name + ".java"));
    }
}
