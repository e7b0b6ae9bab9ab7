package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** Runs the log of a folder under {@code scenarios}, and picks from its itineraries. */
final class TravellerScenario {
    private TravellerScenario() {}

    static List<JsonNode> itineraries(String command, String name) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String log = "src/test/scenarios/" + name + "/log.jsonl";
        int status = InProcess.run(
                new PrintWriter(out), new PrintWriter(err), command, "--json", "--seed=1", "--generations=5", log);
        assertThat(status).as(err.toString()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toString())
                .readAll();
    }

    /** The stops of a kind, or at a place. */
    static List<JsonNode> stops(JsonNode plan, String kindOrPlace) {
        return plan.path("stops")
                .valueStream()
                .filter(stop -> text(stop, "kind").equals(kindOrPlace)
                        || text(stop, "placeId").equals(kindOrPlace))
                .toList();
    }

    static String text(JsonNode node, String field) {
        return node.path(field).asText();
    }
}
