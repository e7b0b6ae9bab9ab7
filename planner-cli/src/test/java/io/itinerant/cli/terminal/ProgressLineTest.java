package io.itinerant.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void drawsOnlyLongWorkOnATerminalAndErasesIt() {
        assertThat(drawn(true)).isEqualTo("\rMap: 50%\r\r        \r");
        assertThat(drawn(false)).isEmpty();
    }

    private static String drawn(boolean terminal) {
        StringWriter err = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        try (ProgressLine line = new ProgressLine(new PrintWriter(err), terminal, nanos::get)) {
            line.show("Map", 1, 4);
            nanos.set(2_000_000_000L);
            line.show("Map", 2, 4);
            line.show("Map", 3, 4);
        }
        return err.toString();
    }
}
