package io.itinerant.bench.trips;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.json.EventLogReader;
import io.itinerant.formats.json.LogEntry;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import io.itinerant.formats.text.TextFile;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A trip with its region, and the time at which it is planned. */
public record TripCase(RegionGraph graph, TripRequest trip, Instant now) {
    /** A plan, and the wall time of the whole call. */
    record Timed(Itinerary plan, double millis) {
        double fitness() {
            return plan.totals().fitness();
        }

        long count(Stop.Kind kind) {
            return plan.stops().stream().filter(stop -> stop.kind() == kind).count();
        }
    }

    /** The trip of that id, or {@code REGION/ID}, after all the events of the logs. */
    static TripCase read(List<TextFile> logs, String tripId) {
        EventLogReader reader = new EventLogReader();
        logs.forEach(reader::read);
        Map<String, RegionGraph.Builder> graphs = new HashMap<>();
        TripRequest trip = null;
        Instant now = Instant.now();
        for (LogEntry entry : reader.entries()) {
            if (entry instanceof LogEntry.Clock clock) {
                now = clock.now();
            } else if (entry instanceof LogEntry.Of of) {
                Event event = of.event();
                if (event.type() != Event.Type.TRIP && event.type() != Event.Type.PROGRESS) {
                    graphs.computeIfAbsent(event.region(), RegionGraph::builder).apply(event);
                } else if (event instanceof TripRequest request
                        && (tripId.equals(event.id()) || tripId.equals(event.region() + "/" + event.id()))) {
                    trip = request;
                }
            }
        }
        if (trip == null) {
            throw new BadInputException("The logs hold no trip " + Printable.quoted(tripId));
        }
        return new TripCase(
                graphs.computeIfAbsent(trip.region(), RegionGraph::builder).build(), trip, now);
    }

    /** A planner for one thread, without users' rules. */
    static TripPlanner planner(SearchSettings settings) {
        return new TripPlanner(settings.withThreads(1), List.of());
    }

    Timed plan(TripPlanner planner, SearchRequest search) {
        TripRequest request = trip.toBuilder().search(search).build();
        long started = System.nanoTime();
        Itinerary plan = planner.plan(graph, request, now);
        return new Timed(plan, (System.nanoTime() - started) / 1e6);
    }
}
