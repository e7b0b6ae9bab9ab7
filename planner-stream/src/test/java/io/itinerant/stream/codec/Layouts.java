package io.itinerant.stream.codec;

import static io.itinerant.stream.codec.Samples.AT;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.model.Warning;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.Messages;
import io.itinerant.stream.message.Stamp;
import io.itinerant.stream.store.GraphEntry;
import io.itinerant.stream.store.Inquiry;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Reasons;
import io.itinerant.stream.store.Table;
import io.itinerant.stream.store.Tables;
import io.itinerant.stream.store.TripRecord;
import io.itinerant.stream.store.Work;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.streams.state.KeyValueStore;

/** A sample of everything that is written to a store or an internal topic. */
final class Layouts {
    /** The name holds the record's key, where that is read back. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Layout(String name, Object value, byte[] bytes, Function<byte[], Object> reader) {}

    private static final Key KEY = new Key("r", "k");

    final List<Layout> all = new ArrayList<>();
    final List<Table<?>> sampledTables = new ArrayList<>();
    private final Map<String, byte[]> stored = new HashMap<>();
    final Tables tables = new Tables(store(Tables.GRAPH_STORE), store(Tables.TRIPS_STORE));

    private final List<Event> events = Samples.events();
    private final Closure closure = (Closure) events.get(3);
    private final TripRequest trip = (TripRequest) events.get(4);
    private final Progress progress = (Progress) events.get(5);
    private final Stamp stamp = new Stamp(1, 2, 3);
    private final Cause cause = new Cause(Cause.Type.CLOSURE, "c", "flood");
    // Only a road map can make one with stretches.
    private final ClosureResolution resolution = ResolutionCodec.read(new In(Out.encode(out -> out.text("RESOLVED")
            .number(1)
            .text("77")
            .text("_p~iF~ps|U_ulLnnqC")
            .number(1)
            .text("line")
            .text("no road"))));

    Layouts() {
        inbox();
        jobs();
        graph();
        stores();
        symbols();
    }

    private void inbox() {
        JobId job = new JobId("r", "t", 4);
        for (int i = 0; i < events.size(); i++) {
            inbound("Received-" + i, new Inbound.Received(events.get(i), stamp));
        }
        RejectionRecord rejection = new RejectionRecord(
                "topic",
                1,
                2L,
                "key",
                ByteBuffer.wrap(new byte[] {9}),
                RejectionCode.INVALID_FIELD,
                "field",
                "why",
                AT);
        List.of(
                        new Inbound.Refused(rejection, 5),
                        new Inbound.Checkpoint(),
                        new Inbound.Solved(job, 6, AT, Samples.outcome()),
                        new Inbound.Started(job),
                        new Inbound.Failed(job, "why"),
                        new Inbound.Returned(job),
                        new Inbound.NoMap(job, 2, true),
                        new Inbound.MapAnswer(new MapJob("r", closure, 3), resolution, true))
                .forEach(message -> inbound(message.getClass().getSimpleName(), message));
    }

    private void inbound(String name, Inbound message) {
        all.add(new Layout("inbox:" + name, message, Messages.encode(message), Messages::decodeInbound));
    }

    private void jobs() {
        Job job = new Job(
                1,
                2,
                Job.Copy.AGAIN,
                AT,
                new TripState(trip, Samples.outcome().revision(), progress, List.of(cause)),
                3);
        MapJob mapJob = new MapJob("r", closure, 3);
        all.add(new Layout("jobs:Job", job, Messages.encode(job), Messages::decodeTask));
        for (Job.Copy copy : Job.Copy.values()) {
            Job other = new Job(1, 2, copy, AT, new TripState(trip, null, null, List.of()), 0);
            all.add(new Layout("jobs:" + copy, other, Messages.encode(other), Messages::decodeTask));
        }
        all.add(new Layout("jobs:MapJob", mapJob, Messages.encode(mapJob), Messages::decodeTask));
    }

    private void graph() {
        for (GraphUpdate update : List.of(
                new GraphUpdate.Put(closure, 7),
                new GraphUpdate.Mark("r", 8),
                new GraphUpdate.Delete(new Removal(Event.Type.LINK, "r", "l")))) {
            String key = GraphUpdate.keyOf(update);
            all.add(new Layout(
                    "graph:" + key, update, GraphUpdate.valueOf(update), bytes -> GraphUpdate.decode(key, bytes)));
        }
    }

    private void stores() {
        for (Event event : events.subList(0, Tables.GRAPH_TYPES.size())) {
            row(tables.entries(event.type()), new GraphEntry(event, stamp, 4, 5));
            row(tables.offers(event.type()), event);
        }
        Reasons reasons = Reasons.NONE.with(cause, 9);
        row(tables.inquiries(), new Inquiry(new GraphChange(Event.Type.LINK, "l", events.get(2), null), 6, AT));
        row(tables.resolutions(), resolution);
        row(tables.mapless(), reasons);
        row(tables.counters(), 300L);
        row(tables.refusals(), 400L);
        row(tables.trips(), new TripRecord(trip, stamp, progress, new Stamp(4, 5, 6), "digest", 7, AT));
        row(tables.plans(), Samples.outcome());
        row(
                tables.work(),
                new Work(
                        reasons,
                        Reasons.NONE.with(cause, 8),
                        new Work.Flight(1, Reasons.NONE.with(cause, 7), 2, 3),
                        4,
                        AT));
    }

    private <T> void row(Table<T> table, T value) {
        sampledTables.add(table);
        stored.clear();
        table.put(KEY, value);
        String key = stored.keySet().iterator().next();
        all.add(new Layout(key, value, stored.get(key), bytes -> {
            stored.put(key, bytes);
            return table.get(KEY);
        }));
    }

    /** Symbols are stored by name, so renaming one changes the layout. */
    private void symbols() {
        List<Class<? extends Enum<?>>> types = List.of(
                Event.Type.class,
                Region.Travel.class,
                Place.Kind.class,
                TravelMode.class,
                Preset.class,
                Itinerary.Status.class,
                Cause.Type.class,
                Stop.Kind.class,
                Skipped.Reason.class,
                Warning.Code.class,
                Change.Type.class,
                ClosureResolution.State.class,
                RejectionCode.class);
        for (Class<? extends Enum<?>> type : types) {
            List<String> names = Arrays.stream(type.getEnumConstants())
                    .map(Enum::name)
                    .sorted()
                    .toList();
            String name =
                    "symbols:" + type.getName().substring(type.getPackageName().length() + 1);
            all.add(new Layout(
                    name,
                    true,
                    Out.encode(out -> out.texts(names)),
                    bytes -> names.containsAll(new In(bytes).texts())));
        }
    }

    @SuppressWarnings("unchecked")
    private KeyValueStore<String, byte[]> store(String name) {
        return (KeyValueStore<String, byte[]>) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {KeyValueStore.class}, (proxy, method, arguments) -> {
                    String key = "store:" + name + ":" + arguments[0];
                    return method.getName().equals("put") ? stored.put(key, (byte[]) arguments[1]) : stored.get(key);
                });
    }
}
