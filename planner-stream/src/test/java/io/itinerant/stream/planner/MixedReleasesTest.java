package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.codec.GraphTopic;
import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.state.TripRecord;
import io.itinerant.stream.store.StoreTables;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This release beside others. A newer one's bytes are made by putting unknown names in the place of known ones. */
class MixedReleasesTest extends SimulatedTown {
    /** What release 1.0.0 stored for {@link #TRIP} once it had finished. */
    private static final String DIGEST = "49cc74de4ca4b101d1bc7c4cbd1bed83";

    @Test
    void anUnreadableMessageIsKeptUntilAPlannerCanReadIt() {
        planned(TRIP);
        byte[] closure = StoredFormat.INBOX.encode(planner.decoded(FORT_CLOSED, 0, 5_000));
        planner.deliver(REGION, swap(closure, "Closure", "Weather"));
        planner.restart();
        noJob();
        assertThat(planner.control.isIdle()).isTrue();
        planned(request("other").build());

        String key = deferred().get(0);
        edit(StoreTables.GRAPH_STORE, key, "Weather", "Closure");
        planner.restart();
        assertThat(planner.jobs())
                .hasSize(2)
                .allSatisfy(job -> assertThat(causesOf(job)).containsExactly(Cause.Type.CLOSURE));
        assertThat(deferred()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "trips, trip/town/t, CAR, SKI",
        "trips, plan/town/t, ORIGIN, AIRPAD",
        "graph, PLACE/town/fort, ATTRACTION, VIEWPOINTS"
    })
    void unreadableStateSuspendsItsRegionAloneAndNothingIsLost(String store, String key, String known, String unknown) {
        planned(TRIP);
        edit(store, key, known, unknown);
        planner.restart();
        noJob(FORT_CLOSED, request("t").requestId("again").build());
        assertThat(deferred()).hasSize(2);
        TripRequest elsewhere = TripRequest.builder("other", "t", TRIP.origin(), TRIP.startAt(), TRIP.endBy())
                .build();
        assertThat(onlyJob(elsewhere).id().region()).isEqualTo("other");
        planner.send(removal(elsewhere));

        edit(store, key, unknown, known);
        planner.restart();
        Job job = onlyJob();
        assertThat(causesOf(job)).containsExactly(Cause.Type.REQUEST, Cause.Type.CLOSURE);
        planner.deliver(stayingHome(job, "c"));
        assertThat(planner.published())
                .filteredOn(plan -> plan.region().equals(REGION))
                .map(Itinerary::revision)
                .containsExactly(1, 2);
    }

    @Test
    void aNewTypeOfGraphEntrySuspendsItsRegion() {
        KeyValueStore<String, byte[]> graph = planner.store(StoreTables.GRAPH_STORE);
        graph.put("WEATHER/town/w", swap(graph.get("PLACE/town/fort"), "Place", "Storm"));
        planner.restart();
        noJob(TRIP);
        assertThat(deferred()).hasSize(1);
    }

    @Test
    void anyOtherNewTableIsLeftAsItIs() {
        planner.store(StoreTables.GRAPH_STORE).put("forecast/town/w", new byte[] {9});
        planner.restart();
        planned(TRIP);
        assertThat(planner.store(StoreTables.GRAPH_STORE).get("forecast/town/w"))
                .containsExactly(9);
    }

    @Test
    void aWorkerDoesNotSolveOnAGraphThatItCannotReadWhole() throws InterruptedException {
        Job job = onlyJob(TRIP);
        byte[] closure = GraphTopic.valueOf(new GraphUpdate.Put(FORT_CLOSED, job.graphVersion()));
        byte[] unknown = swap(closure, "Closure", "Weather");
        planner.replica.apply(
                List.of(GraphTopic.decode("town/WEATHER/w", unknown), GraphTopic.decode("town/CLOSURE/c", unknown)));
        assertThat(planner.replica.await("other", 0, Duration.ZERO)).isNotNull();
        planner.replica.apply(List.of(GraphTopic.decode("town/WEATHER/w", null)));
        assertThat(planner.replica.await(REGION, job.graphVersion(), Duration.ZERO))
                .isNull();
        planner.replica.apply(List.of(GraphTopic.decode("town/CLOSURE/c", closure)));
        assertThat(planner.graphFor(job).graph().closures()).containsOnlyKeys("c");
    }

    @Test
    void aRequestThatFinishedUnderTheFirstReleaseIsStillKnownAsARepeat() {
        TripRecord finished =
                new TripRecord(null, new SourcePosition(1, 0, 0), null, null, DIGEST, 4, at("23:00"), null);
        planner.store(StoreTables.TRIPS_STORE)
                .put("trip/town/t", new StoredFormat<>(TripRecord.class).encode(finished));
        planner.restart();
        noJob(TRIP);
        noJob(TRIP);
        planned(request("t").budget(1.0).build());
        assertThat(revisions()).containsExactly(5);
    }

    private List<String> deferred() {
        return planner.storedKeys(StoreTables.GRAPH_STORE).stream()
                .filter(key -> key.startsWith("deferred/"))
                .toList();
    }

    private void edit(String store, String key, String from, String to) {
        planner.store(store).put(key, swap(planner.store(store).get(key), from, to));
    }

    private static byte[] swap(byte[] bytes, String from, String to) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(from);
        assertThat(to).hasSameSizeAs(from);
        return text.replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
    }
}
