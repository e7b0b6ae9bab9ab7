package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImpactScanQueueTest extends SimulatedTown {
    private static final int TRIPS = ImpactScanQueue.MAX_PER_TICK + 40;

    @BeforeEach
    void planMany() {
        for (int i = 0; i < TRIPS; i++) {
            planner.send(request("t" + i).build());
        }
        assertThat(answerAll(List.of(), SimulatedTown::toTheFort)).hasSize(TRIPS);
    }

    @Test
    void oneEventReadsABatchAtATimeAndARestartLosesNoTrip() {
        planner.send(FORT_CLOSED);
        assertThat(stored("trips", "work/")).isEqualTo(ImpactScanQueue.MAX_PER_TICK);
        assertThat(stored("graph", "inquiry/")).isEqualTo(1);
        planner.restart();
        assertThat(answerAll(List.of(), job -> stayingHome(job, "c")))
                .hasSize(TRIPS)
                .allSatisfy(job -> assertThat(causesOf(job)).containsExactly(Cause.Type.CLOSURE));
        assertThat(stored("graph", "inquiry/")).isZero();
        assertThat(planner.control.isIdle()).isTrue();
    }

    @Test
    void aRestartIndexesABatchAtATimeAndAClosureMeanwhileMissesNoTrip() {
        planner.restart();
        planner.send(FORT_CLOSED);
        assertThat(stored("trips", "work/")).isZero();
        planner.restart();
        assertThat(planner.control.isIdle()).isFalse();
        assertThat(answerAll(List.of(), job -> stayingHome(job, "c"))).hasSize(TRIPS);
        assertThat(stored("graph", "inquiry/")).isZero();
        assertThat(planner.control.isIdle()).isTrue();
    }

    @Test
    void aTripThatWaitsIsCaughtUpBeforeItsResultIsPublished() {
        String last = "t" + (TRIPS - 1);
        Job job = onlyJob(request(last).requestId("again").build());
        planner.send(FORT_CLOSED, removal(request("t" + (TRIPS - 2)).build()));
        InboxMessage.Solved seen = stayingHome(job, "c");
        planner.deliver(new InboxMessage.Solved(job.id(), job.graphVersion() + 1, job.now(), seen.outcome()));
        Itinerary revision = planner.published().get(TRIPS + 1);
        assertThat(revision.causes()).extracting(Cause::type).contains(Cause.Type.CLOSURE);
        assertThat(answerAll(List.of(), SimulatedTown::unchanged)).hasSize(TRIPS - 1);
    }
}
