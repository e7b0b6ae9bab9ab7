package io.itinerant.cli.json;

import io.itinerant.core.model.Event;
import java.time.Instant;

/** One line of an event log. */
public sealed interface LogEntry {
    /** An event, or the removal of one. */
    record Of(Event event) implements LogEntry {}

    /** Sets the trip time. */
    record Clock(Instant now) implements LogEntry {}
}
