package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.TripRequest;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.message.InboxMessage;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InputTest extends SimulatedTown {
    @Test
    void acrossPartitionsTheGreaterTimestampWinsAndATombstoneCounts() {
        planned(TRIP);
        planner.deliver(planner.decoded(removal(FORT_CLOSED), 0, 9_000));
        planner.restart();
        planner.deliver(planner.decoded(FORT_CLOSED, 1, 8_999));
        planner.deliver(planner.decoded(removal(TRIP), 1, 5));
        noJob();
        planner.deliver(planner.decoded(FORT_CLOSED, 1, 9_001));
        assertThat(causesOf(onlyJob())).containsExactly(Cause.Type.CLOSURE);
    }

    @Test
    void aForgottenRemovalHoldsWhenTheInputIsReadAgainWithoutItsTombstone() {
        TripRequest distant = request("t")
                .startAt(at("09:00").plus(Duration.ofDays(99)))
                .endBy(at("17:00").plus(Duration.ofDays(99)))
                .build();
        List<Event> events = List.of(
                FORT_CLOSED,
                Place.builder(REGION, "zoo", Place.Kind.ATTRACTION).build(),
                link("x", "zoo", 1),
                Region.of("other", ZoneId.of("UTC"), Region.Travel.LINKS),
                distant);
        List<InboxMessage> values =
                events.stream().map(event -> planner.decoded(event, 1, 8_000)).toList();
        values.forEach(planner::deliver);
        events.forEach(event -> planner.deliver(planner.decoded(removal(event), 0, 9_000)));
        planner.tripNow = planner.tripNow.plus(Duration.ofDays(31));
        planner.jobsAfter(Duration.ofDays(8), Duration.ofDays(1).toMillis());
        List<String> stored = planner.storedKeys("graph");
        assertThat(stored).noneMatch(key -> key.endsWith("zoo") || key.startsWith("CLOSURE/"));
        planner.restart();

        values.forEach(planner::deliver);

        noJob();
        assertThat(planner.storedKeys("graph")).isEqualTo(stored);
        assertThat(planner.storedKeys("trips")).isEmpty();
        planner.deliver(planner.decoded(FORT_CLOSED, 1, 8_000));
        assertThat(planner.graphFor(onlyJob(distant)).graph().closures())
                .as("sent anew")
                .containsKey("c");
    }

    @Test
    void onOnePartitionTheLaterRecordWinsAndARedeliveryChangesNothing() {
        InboxMessage closed = planner.decoded(FORT_CLOSED, 0, 9_000);
        InboxMessage lifted = planner.decoded(removal(FORT_CLOSED), 0, 8_000);
        List.of(closed, lifted, closed).forEach(planner::deliver);
        assertThat(planner.graphFor(onlyJob(TRIP)).graph().closures()).isEmpty();
    }

    @Test
    void badRecordsAreRejectedOnceEachAndTheStreamGoesOn() {
        byte[] negative = planner.encoded(link("a", "b", 63));
        // Avro writes 63 as the byte 126, and -63 as 125.
        negative[
                IntStream.range(0, negative.length)
                        .filter(i -> negative[i] == 126)
                        .findFirst()
                        .orElseThrow()] = 125;
        byte[] garbage = {'{', '}'};
        List<InboxMessage> bad = List.of(
                planner.decoded(Event.Type.PLACE, "town/a", garbage, 3, 1),
                planner.decoded(Event.Type.PLACE, "town/a", new byte[] {0, 0, 0, 9, 9}, 0, 1),
                planner.decoded(Event.Type.PLACE, "town/other", planner.encoded(FORT), 0, 1),
                planner.decoded(Event.Type.PLACE, null, null, 0, 1),
                planner.decoded(Event.Type.LINK, "town/a>b", negative, 0, 1),
                planner.decoded(
                        Closure.ofPlaces(
                                "town",
                                "big",
                                IntStream.range(0, 1000)
                                        .mapToObj(i -> i + "x".repeat(200))
                                        .toArray(String[]::new)),
                        0,
                        1));
        bad.forEach(planner::deliver);
        planner.restart();
        bad.forEach(planner::deliver);

        List<RejectionRecord> rejections = planner.rejections();
        assertThat(rejections)
                .extracting(RejectionRecord::getCode, RejectionRecord::getField)
                .containsExactly(
                        tuple(RejectionCode.UNDECODABLE, null),
                        tuple(RejectionCode.UNKNOWN_SCHEMA, null),
                        tuple(RejectionCode.INVALID_KEY, "key"),
                        tuple(RejectionCode.INVALID_KEY, "key"),
                        tuple(RejectionCode.INVALID_FIELD, "seconds"),
                        tuple(RejectionCode.INVALID_FIELD, "value"));
        assertThat(rejections.get(0))
                .extracting(RejectionRecord::getTopic, RejectionRecord::getPartition, RejectionRecord::getPayload)
                .containsExactly("itinerant.places", 3, ByteBuffer.wrap(garbage));
        planned(TRIP);
        assertThat(revisions()).containsExactly(1);
    }
}
