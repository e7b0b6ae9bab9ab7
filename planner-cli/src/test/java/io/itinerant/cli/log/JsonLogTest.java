package io.itinerant.cli.log;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.LoggingEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class JsonLogTest {
    private static final String TEXT = "a\"\n{\"level\":\"ERROR\"}\033[2J" + (char) 0x9b + (char) 0x202e + "臺南";

    @Test
    void usersTextStaysInsideOneEntry() throws Exception {
        Logger logger = (Logger) LoggerFactory.getLogger("some.Part");
        LoggingEvent event = new LoggingEvent(
                "", logger, Level.WARN, "Place {}", new IllegalStateException(TEXT), new Object[] {TEXT});
        String line = new String(new JsonLog().encode(event), StandardCharsets.UTF_8);
        assertThat(line).matches("[^\\p{Cc}\\p{Cf}]+\n");
        JsonNode entry = new ObjectMapper().readTree(line);
        assertThat(entry.path("level").asText()).isEqualTo("WARN");
        assertThat(entry.path("message").asText()).isEqualTo("Place " + TEXT);
        assertThat(entry.path("exception").asText()).contains("IllegalStateException", TEXT);
    }

    @Test
    void aFailureOfSeveralLinesIsOneEntry() throws Exception {
        StringWriter err = new StringWriter();
        PrintWriter faults = JsonLog.entries(new PrintWriter(err), "ERROR", false);
        faults.println("first");
        faults.println("second");
        faults.flush();
        faults.flush();
        assertThat(err.toString()).hasLineCount(1);
        assertThat(new ObjectMapper()
                        .readTree(err.toString())
                        .path("message")
                        .asText()
                        .lines())
                .containsExactly("first", "second");
    }
}
