package io.itinerant.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.ProblemList;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The events of a request's body: one, an array or JSON Lines. Clock lines are passed over. Where there are several
 * entries, the field of a fault starts with the entry's index.
 */
public record PostedEvents(List<Event> events, List<InvalidFieldException> faults) {
    private static final String BODY = "body";

    /**
     * Reads a body, and stops after a few faults.
     *
     * @param zones is asked when a time has no offset and the body has not defined its region
     * @param limits gives the faults of an event that is well formed, but more than the service takes
     */
    public static PostedEvents read(
            byte[] body,
            Function<String, Optional<ZoneId>> zones,
            Function<Event, List<InvalidFieldException>> limits) {
        List<JsonNode> values = new ArrayList<>();
        try (JsonParser parser = EventLogReader.JSON.createParser(body)) {
            while (parser.nextToken() != null) {
                values.add(EventLogReader.JSON.readTree(parser));
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            return refused("is not valid JSON" + where + ": " + EventLogReader.reason(e));
        } catch (IOException e) {
            return refused("is not UTF-8 text");
        }
        if (values.isEmpty()) {
            return refused("is empty; send an event, such as {\"place\": {...}}");
        }
        boolean array = values.size() == 1 && values.get(0).isArray();
        PostedEvents read = bind(array ? values.get(0) : values, array || values.size() > 1, zones, limits);
        return !array && read.events.isEmpty() && read.faults.isEmpty()
                ? refused("holds no event; a running service takes its time from the wall clock")
                : read;
    }

    private static PostedEvents bind(
            Iterable<JsonNode> entries,
            boolean indexed,
            Function<String, Optional<ZoneId>> zones,
            Function<Event, List<InvalidFieldException>> limits) {
        EntryBinder binder = new EntryBinder(zones, false);
        List<Event> events = new ArrayList<>();
        List<InvalidFieldException> faults = new ArrayList<>();
        int index = 0;
        for (JsonNode json : entries) {
            List<InvalidFieldException> own = new ArrayList<>();
            if (binder.bind(json, own).orElse(null) instanceof LogEntry.Of entry) {
                events.add(entry.event());
                own.addAll(limits.apply(entry.event()));
            }
            for (InvalidFieldException fault : own) {
                faults.add(
                        indexed
                                ? new InvalidFieldException("[" + index + "]." + fault.field(), fault.problem())
                                : fault);
                if (faults.size() == ProblemList.MAX_SHOWN) {
                    return new PostedEvents(List.of(), faults);
                }
            }
            index++;
        }
        return new PostedEvents(faults.isEmpty() ? events : List.of(), faults);
    }

    private static PostedEvents refused(String problem) {
        return new PostedEvents(List.of(), List.of(new InvalidFieldException(BODY, problem)));
    }
}
