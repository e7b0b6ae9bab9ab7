package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    static Stream<String> commands() {
        return all(Main.parser()).map(command -> command.getCommandSpec().qualifiedName());
    }

    private static Stream<CommandLine> all(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::all));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpEndsWithExamplesOfThatCommandThatCanBePasted(String command) {
        String help = run(command + " --help");
        assertThat(help).startsWith("Usage: " + command).contains("Example:");
        List<String> examples = help.substring(help.indexOf("Example:"))
                .replaceAll("\\\\\\R", "")
                .lines()
                .skip(1)
                .map(String::strip)
                .toList();
        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            assertThat(example).startsWith(command);
            assertThat(Main.parser().parseArgs(argumentsOf(example)).errors()).isEmpty();
            Stream.of(argumentsOf(example))
                    .filter(word -> word.startsWith("examples/"))
                    .forEach(file -> assertThat(Path.of("..", file)).exists());
        });
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theVersionIsOneLine(String command) {
        assertThat(run(command + " --version")).startsWith("itinerant ").hasLineCount(1);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theManualHasEveryFlag(String command) throws IOException {
        String manual =
                Files.readString(Path.of("../docs/commands.md")) + Files.readString(Path.of("../docs/spreadsheets.md"));
        Stream<OptionSpec> flags = all(Main.parser())
                .map(CommandLine::getCommandSpec)
                .filter(spec -> spec.qualifiedName().equals(command))
                .flatMap(spec -> spec.options().stream());
        assertThat(flags.map(OptionSpec::longestName)).isNotEmpty().allMatch(manual::contains);
    }

    @Test
    void theComposeFilesCommandsAreOnesThatItTakes() throws IOException {
        JsonNode services = new YAMLMapper()
                .readTree(Path.of("../docker-compose.yml").toFile())
                .get("services");
        for (String role : List.of("planner", "worker")) {
            String[] words =
                    argumentsOf("itinerant " + services.get(role).get("command").asText());
            assertThat(Main.parser()
                            .parseArgs(words)
                            .subcommand()
                            .matchedOption("--role")
                            .originalStringValues())
                    .containsExactly(role);
        }
    }

    private static String[] argumentsOf(String line) {
        return Stream.of(line.split(" +")).skip(1).toArray(String[]::new);
    }

    private static String run(String line) {
        StringWriter out = new StringWriter();
        assertThat(InProcess.run(new PrintWriter(out), new PrintWriter(new StringWriter()), argumentsOf(line)))
                .isZero();
        return out.toString();
    }
}
