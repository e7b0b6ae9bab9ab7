package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Way 2 is the middle of the direct road, and way 3 goes round it. */
@Timeout(180)
class ClosedByLegIdEndToEndTest {
    private static final Path SCENARIO = Path.of("src/test/scenarios/closed-by-leg-id");
    private static final String DIRECT = "\"linkIds\":[\"1\",\"2\",\"4\"]";
    private static final String DETOUR = "\"linkIds\":[\"1\",\"3\",\"4\"]";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path directory;

    @Test
    void anIdFromALegClosesThatWay() {
        run("replay", SCENARIO.resolve("log.jsonl"));

        assertThat(out.toString().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains(DIRECT),
                        second -> assertThat(second).contains(DETOUR, "COMPLETE", "\"CLOSURE\""));
        assertThat(err.toString()).doesNotContain("linkIds");
    }

    @Test
    void idsThatAreNoWayAreNamedAndTheOthersHold() throws IOException {
        String log = Files.readString(SCENARIO.resolve("log.jsonl"))
                .replace("[\"2\"]", "[\"a>b\", \"2\", \"03\", \"99\"], \"osmWayIds\": [2, 98]");

        run("plan", Files.writeString(directory.resolve("log.jsonl"), log));

        assertThat(out.toString()).contains(DETOUR, "COMPLETE");
        assertThat(err.toString())
                .contains(
                        "closure r/c: linkIds: no road on the region's map has the way id \"a>b\", \"03\", \"99\".",
                        "closure r/c: osmWayIds: no road on the region's map has the way id \"98\".");
    }

    private void run(String command, Path log) {
        int status = InProcess.run(
                new PrintWriter(out),
                new PrintWriter(err),
                command,
                "--json",
                "--generations=2",
                "--roads=r=" + SCENARIO.resolve("map.osm"),
                "--roads-cache=" + directory.resolve("roads"),
                log.toString());
        assertThat(status).as(err::toString).isZero();
    }
}
