package io.itinerant.cli;

import io.itinerant.formats.json.EventLogReader;
import io.itinerant.formats.json.LogEntry;
import io.itinerant.formats.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The logs of examples/tainan, which the jar has a copy of. */
final class ExampleFiles {
    private ExampleFiles() {}

    static List<LogEntry> read(String... files) {
        EventLogReader reader = new EventLogReader();
        for (String file : files) {
            try (InputStream in =
                    Objects.requireNonNull(ExampleFiles.class.getResourceAsStream("tainan/" + file), file)) {
                reader.read(TextFile.decode(file, in.readAllBytes(), null));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return reader.entries();
    }
}
