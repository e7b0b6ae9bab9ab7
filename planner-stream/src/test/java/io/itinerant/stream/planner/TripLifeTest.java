package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Removal;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.store.StoreTables;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TripLifeTest extends SimulatedTown {
    @Test
    void aCancelledTripDropsItsJobAndCarriesOnCountingIfItComesBack() {
        planned(TRIP);
        Job job = onlyJob(FORT_CLOSED);
        noJob(removal(TRIP), removal(TRIP), removal(FORT_CLOSED));
        planner.deliver(stayingHome(job, "c"));
        planned(TRIP);
        assertThat(revisions()).containsExactly(1, 2, 3);
        assertThat(planner.published().get(1).status()).isEqualTo(Itinerary.Status.CANCELLED);
    }

    @Test
    void aFinishedTripIsRememberedForThirtyDaysAndThenForgotten() {
        planned(TRIP);
        moveTo(TRIP.endBy().plus(Duration.ofDays(30)).minusSeconds(1));
        assertThat(planner.storedKeys(StoreTables.TRIPS_STORE)).containsExactly("trip/town/t");
        noJob(TRIP);
        assertThat(planner.tombstones()).isEmpty();
        moveTo(TRIP.endBy().plus(Duration.ofDays(30)));
        assertThat(planner.tombstones()).containsExactly("town/t");
        assertThat(planner.storedKeys(StoreTables.TRIPS_STORE)).isEmpty();
    }

    @Test
    void aCancelledTripIsForgottenAfterThirtyDays() {
        planned(TRIP);
        planner.send(removal(TRIP), new Removal(Event.Type.TRIP, REGION, "never-requested"));
        planner.restart();
        moveTo(planner.tripNow.plus(Duration.ofDays(30)));
        assertThat(planner.tombstones()).containsExactly("town/t");
        assertThat(planner.storedKeys(StoreTables.TRIPS_STORE)).isEmpty();
    }

    @Test
    void progressAddsUpAndOldOrRepeatedReportsMakeNoJob() {
        planned(TRIP);
        assertThat(wordsFor(report("09:30", "museum")))
                .containsExactly("At 09:30 the traveller was at Fort St. Elmo, and no longer wants museum.");
        noJob(report("09:30", "museum"), report("09:29", "zoo"));
        assertThat(onlyJob(report("09:40", "fort")).trip().progress().declined())
                .containsExactly("museum", "fort");
    }

    @Test
    void progressThatComesBeforeItsTripIsKept() {
        noJob(report("09:30", "museum"));
        assertThat(causesOf(onlyJob(TRIP))).containsExactly(Cause.Type.REQUEST, Cause.Type.PROGRESS);
    }

    private void moveTo(Instant now) {
        planner.tripNow = now;
        planner.jobsAfter(Duration.ofSeconds(6));
    }

    private static Progress report(String time, String declined) {
        return new Progress(REGION, "t", at(time), Position.of("fort"), null, List.of(declined));
    }
}
