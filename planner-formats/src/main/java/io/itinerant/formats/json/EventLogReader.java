package io.itinerant.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.ProblemList;
import io.itinerant.formats.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads event logs: JSON Lines, pretty-printed events or an array of them. It goes on after a fault, so that one run
 * reports several. Use one reader for all the files of a run, as a region in one gives the next its time zone.
 */
public final class EventLogReader {
    static final ObjectReader JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .build()
            .readerFor(JsonNode.class);

    private final EntryBinder binder;
    private final List<LogEntry> entries = new ArrayList<>();
    private final ProblemList problems = new ProblemList();

    public EventLogReader() {
        this(new EntryBinder(region -> Optional.empty(), true));
    }

    private EventLogReader(EntryBinder binder) {
        this.binder = binder;
    }

    /**
     * For a caller that drops the clock entries, whose times then need no zone.
     *
     * @param zones is asked when a time has no offset and the logs have not defined its region
     */
    public static EventLogReader ignoringClocks(Function<String, Optional<ZoneId>> zones) {
        return new EventLogReader(new EntryBinder(zones, false));
    }

    public void read(TextFile file) {
        try {
            Optional<Cursor> next = Optional.of(new Cursor(0, 0));
            while (next.isPresent()) {
                next = readFrom(file, next.get());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a problem that was found outside the reader, such as a missing file. */
    public void report(String problem) {
        problems.add(problem);
    }

    /**
     * All that was read.
     *
     * @throws BadInputException if anything was wrong
     */
    public List<LogEntry> entries() {
        problems.throwIfAny();
        return Collections.unmodifiableList(entries);
    }

    /** The start of a line, with the number of lines before it. */
    private record Cursor(int offset, int lines) {}

    /** Reads to the end or to broken JSON, and returns where reading can go on after that. */
    private Optional<Cursor> readFrom(TextFile file, Cursor start) throws IOException {
        StringReader text = new StringReader(file.text());
        long skipped = text.skip(start.offset());
        boolean inArray = false;
        JsonLocation event = null;
        try (JsonParser parser = JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                    inArray = !inArray;
                    continue;
                }
                event = parser.currentTokenLocation();
                bind(JSON.readTree(parser), file, start.lines() + event.getLineNr());
                event = null;
            }
            return Optional.empty();
        } catch (JsonProcessingException e) {
            JsonLocation fault = e.getLocation() == null ? event : e.getLocation();
            if (fault == null) {
                report(file.name() + ": not valid JSON: " + reason(e));
                return Optional.empty();
            }
            JsonLocation begun = event == null ? fault : event;
            Optional<Cursor> next = nextEvent(file.text(), start, begun.getLineNr());
            boolean ranOn = !inArray
                    && next.isPresent()
                    && skipped + fault.getCharOffset() >= next.get().offset();
            if (ranOn || e instanceof JsonEOFException) {
                report(file.name() + ":" + (start.lines() + begun.getLineNr())
                        + ": not valid JSON: a bracket or a quote is never closed");
            } else {
                report(file.name() + ":" + (start.lines() + fault.getLineNr()) + ": not valid JSON at column "
                        + fault.getColumnNr() + ": " + reason(e));
            }
            return inArray ? Optional.empty() : next;
        }
    }

    private void bind(JsonNode json, TextFile file, int line) {
        List<InvalidFieldException> faults = new ArrayList<>();
        binder.bind(json, faults).ifPresent(entries::add);
        for (InvalidFieldException fault : faults) {
            report(file.name() + ":" + line + ": " + fault.getMessage());
        }
    }

    /** The first line that begins with a brace, at least {@code lines} lines after {@code start}. */
    private static Optional<Cursor> nextEvent(String text, Cursor start, int lines) {
        int passed = 0;
        for (int end = text.indexOf('\n', start.offset()); end >= 0; end = text.indexOf('\n', end + 1)) {
            passed++;
            if (passed >= lines && text.startsWith("{", end + 1)) {
                return Optional.of(new Cursor(end + 1, start.lines() + passed));
            }
        }
        return Optional.empty();
    }

    /** Jackson's message without its advice to programmers. */
    static String reason(JsonProcessingException e) {
        return e.getOriginalMessage()
                .replaceFirst(
                        "(?s)( for `ObjectNode`|: enable `| \\(for \\w+ starting at| \\(start marker|, from `).*", "")
                .replaceAll(" \\(code [^)]*\\)", "");
    }
}
