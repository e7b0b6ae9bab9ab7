package io.itinerant.formats.json;

import io.itinerant.core.model.Event;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** One line of an event log. */
public sealed interface LogEntry {
    /** An event, or the removal of one. */
    record Of(Event event) implements LogEntry {}

    /** Sets the trip time. */
    record Clock(Instant now) implements LogEntry {}

    /** The events, without the clock lines. */
    static List<Event> eventsOf(List<LogEntry> entries) {
        return entries.stream()
                .flatMap(entry -> entry instanceof Of of ? Stream.of(of.event()) : Stream.empty())
                .toList();
    }
}
