package io.itinerant.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.TripRequest;
import io.itinerant.formats.json.PostedEvents;
import io.itinerant.stream.message.SourcePosition;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TripTableTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final long MILLIS = NOW.toEpochMilli();

    private final TripTable trips = new TripTable(new RevisionNotifier());
    private final TripRequest trip = (TripRequest)
            PostedEvents.read("""
            {"trip": {"region": "isle", "id": "a/b", "origin": {"placeId": "quay"},
                      "startAt": "2030-01-02T09:00Z", "endBy": "2030-01-03T00:00Z"}}
            """.getBytes(StandardCharsets.UTF_8), region -> Optional.empty(), event -> List.of())
                    .events()
                    .get(0);

    @Test
    void aLateRecordOnAnotherPartitionDoesNotReviveACancelledTrip() {
        trips.take(new Removal(Event.Type.TRIP, "isle", "a/b"), new SourcePosition(MILLIS, 0, 0), NOW);
        trips.take(trip, new SourcePosition(MILLIS - 1, 1, 0), NOW);
        assertThat(trips.request("isle", "a/b")).isEmpty();
        trips.take(trip, new SourcePosition(MILLIS + 1, 1, 1), NOW);
        assertThat(trips.request("isle", "a/b")).contains(trip);
    }

    @Test
    void aCancellationIsRememberedUnderTheNextTripOfItsIdEvenIfItComesLate() {
        trips.take(trip, new SourcePosition(MILLIS + 1, 1, 0), NOW);
        trips.take(new Removal(Event.Type.TRIP, "isle", "a/b"), new SourcePosition(MILLIS, 0, 0), NOW);
        trips.take(trip, new SourcePosition(MILLIS + 2, 1, 1), NOW);
        assertThat(trips.request("isle", "a/b")).contains(trip);
        assertThat(trips.requests("isle").get("a/b").cancelledAt()).isEqualTo(MILLIS);
        assertThat(trips.requests("isle").get("a/b").knownSince()).isEqualTo(MILLIS + 1);
    }

    @Test
    void aCancellationComesAfterItsRequestWhateverItsProducersClock() {
        trips.take(trip, new SourcePosition(MILLIS, 0, 0), NOW);
        trips.take(new Removal(Event.Type.TRIP, "isle", "a/b"), new SourcePosition(MILLIS - 9, 0, 1), NOW);
        trips.take(trip, new SourcePosition(MILLIS - 8, 0, 2), NOW);
        TripTable.Request next = trips.requests("isle").get("a/b");
        assertThat(next.cancelledAt()).isGreaterThan(MILLIS).isLessThanOrEqualTo(next.asOf());
    }

    @Test
    void revisionsUpToACancellationAreNotTheNextTripsThoughCompactionTookItsTombstone() {
        trips.take(trip, new SourcePosition(MILLIS, 0, 2), NOW);
        revise(1, Itinerary.Status.COMPLETE, MILLIS - 2);
        revise(2, Itinerary.Status.CANCELLED, MILLIS - 1);
        revise(3, Itinerary.Status.COMPLETE, MILLIS + 1);
        assertThat(ofCancelledTrip()).containsExactly(1, 2);
    }

    @Test
    void aRevisionThatCrossedTheCancellationIsNotTheNextTrips() {
        trips.take(new Removal(Event.Type.TRIP, "isle", "a/b"), new SourcePosition(MILLIS, 0, 1), NOW);
        trips.take(trip, new SourcePosition(MILLIS + 1, 0, 2), NOW);
        revise(1, Itinerary.Status.COMPLETE, MILLIS - 1);
        assertThat(ofCancelledTrip()).containsExactly(1);
        revise(2, Itinerary.Status.PARTIAL, MILLIS + 2);
        revise(3, Itinerary.Status.CANCELLED, MILLIS + 3);
        revise(4, Itinerary.Status.COMPLETE, MILLIS + 4);
        assertThat(ofCancelledTrip()).containsExactly(1, 2, 3);
    }

    private void revise(int number, Itinerary.Status status, long timestamp) {
        trips.add("isle/a/b", new RevisionRef(number, status, false, timestamp, 0, number));
    }

    private List<Integer> ofCancelledTrip() {
        return trips.revisions("isle", "a/b").stream()
                .filter(revision -> trips.isOfCancelledTrip("isle", "a/b", revision))
                .map(RevisionRef::number)
                .toList();
    }

    @Test
    void aTripIsForgottenThirtyDaysAfterItEnds() {
        trips.take(trip, new SourcePosition(MILLIS, 0, 0), NOW);
        trips.sweep(NOW.plus(Duration.ofDays(31)));
        assertThat(trips.requests("isle")).hasSize(1);
        trips.sweep(NOW.plus(Duration.ofDays(33)));
        assertThat(trips.requests("isle")).isEmpty();
        trips.take(trip, new SourcePosition(MILLIS, 0, 0), NOW.plus(Duration.ofDays(33)));
        assertThat(trips.request("isle", "a/b")).isEmpty();
    }

    @Test
    void aCancellationOfLongAgoKeepsOutItsTrip() {
        long longAgo = MILLIS - Duration.ofDays(60).toMillis();
        trips.take(new Removal(Event.Type.TRIP, "isle", "a/b"), new SourcePosition(longAgo, 0, 0), NOW);
        trips.take(trip, new SourcePosition(longAgo - 1, 1, 0), NOW);

        assertThat(trips.request("isle", "a/b")).isEmpty();
    }

    @Test
    void onlyRecentRevisionsAreKeptInWhateverOrderTheyCome() {
        for (int number = 50; number > 0; number--) {
            trips.add("isle/a/b", new RevisionRef(number, Itinerary.Status.COMPLETE, false, MILLIS, 0, number));
        }
        assertThat(trips.revisions("isle", "a/b"))
                .map(RevisionRef::number)
                .hasSize(20)
                .startsWith(31)
                .endsWith(50);
        assertThat(trips.revisions("isle/a", "b")).isEmpty();
    }
}
