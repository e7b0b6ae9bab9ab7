package io.itinerant.stream.store;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.TripFootprint;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.TripState;
import io.itinerant.stream.codec.EventCodec;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.ItineraryCodec;
import io.itinerant.stream.codec.Out;
import io.itinerant.stream.codec.ResolutionCodec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Every table of one planner task. Their names and layouts are stored, so neither may change unversioned. */
public final class Tables {
    public static final String GRAPH_STORE = "graph";
    public static final String TRIPS_STORE = "trips";
    public static final List<Event.Type> GRAPH_TYPES =
            List.of(Event.Type.REGION, Event.Type.PLACE, Event.Type.LINK, Event.Type.CLOSURE);

    private final Map<Event.Type, Table<GraphEntry>> entries = new EnumMap<>(Event.Type.class);
    private final Map<Event.Type, Table<Event>> offers = new EnumMap<>(Event.Type.class);
    private final Table<Inquiry> inquiries;
    private final Table<ClosureResolution> resolutions;
    private final Table<Reasons> mapless;
    private final Table<Long> counters;
    private final Table<Long> refusals;
    private final Table<TripRecord> trips;
    private final Table<Outcome> plans;
    private final Table<Work> work;

    public Tables(KeyValueStore<String, byte[]> graph, KeyValueStore<String, byte[]> trips) {
        for (Event.Type type : GRAPH_TYPES) {
            entries.put(type, new Table<>(graph, type.name(), GraphEntry::write, GraphEntry::read));
            offers.put(type, new Table<>(graph, "offer." + type, EventCodec::write, EventCodec::read));
        }
        this.inquiries = new Table<>(graph, "inquiry", Inquiry::write, Inquiry::read);
        this.resolutions = new Table<>(graph, "resolution", ResolutionCodec::write, ResolutionCodec::read);
        this.mapless = new Table<>(trips, "mapless", Reasons::write, Reasons::read);
        this.counters = new Table<>(graph, "counter", Out::number, In::number);
        this.refusals = new Table<>(graph, "refusal", Out::number, In::number);
        this.trips = new Table<>(trips, "trip", TripRecord::write, TripRecord::read);
        this.plans = new Table<>(trips, "plan", ItineraryCodec::writeOutcome, ItineraryCodec::readOutcome);
        this.work = new Table<>(trips, "work", Work::write, Work::read);
    }

    public Table<GraphEntry> entries(Event.Type type) {
        return Objects.requireNonNull(entries.get(type));
    }

    /** Places or links that have improved and are not weighed yet, each as it was before; a removal if it is new. */
    public Table<Event> offers(Event.Type type) {
        return Objects.requireNonNull(offers.get(type));
    }

    /** By region and version. */
    public Table<Inquiry> inquiries() {
        return inquiries;
    }

    /** What each closure of roads was found to close. */
    public Table<ClosureResolution> resolutions() {
        return resolutions;
    }

    /** The trips that wait for a worker with their region's map, and the causes of the job that none could do. */
    public Table<Reasons> mapless() {
        return mapless;
    }

    /** Each region's graph version, and the task's last job number. */
    public Table<Long> counters() {
        return counters;
    }

    /** When each rejection was published, in real time. */
    public Table<Long> refusals() {
        return refusals;
    }

    public Table<TripRecord> trips() {
        return trips;
    }

    /** Each live trip's newest itinerary, and the closures that hinder it. */
    public Table<Outcome> plans() {
        return plans;
    }

    public Table<Work> work() {
        return work;
    }

    /** Null unless the trip is live and has an itinerary. */
    public @Nullable TripFootprint footprint(Key key) {
        TripRecord trip = trips.get(key);
        Outcome plan = plans.get(key);
        if (trip == null || trip.request() == null || plan == null || plan.revision() == null) {
            return null;
        }
        return new TripFootprint(trip.request(), trip.progress(), plan.revision(), plan.hindrances());
    }

    /** A live trip as a worker sees it. */
    public TripState state(Key key, List<Cause> causes) {
        TripRecord trip = Objects.requireNonNull(trips.get(key));
        Outcome plan = plans.get(key);
        return new TripState(
                Objects.requireNonNull(trip.request()), plan == null ? null : plan.revision(), trip.progress(), causes);
    }
}
