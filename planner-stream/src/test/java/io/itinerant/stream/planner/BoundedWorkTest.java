package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.stream.message.Job;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Counts what one tick does for a region with more trips or closures than a tick may deal with. */
class BoundedWorkTest extends SimulatedTown {
    private static final int STEPS = ImpactAnalyzer.MAX_STEPS_PER_TICK;
    private static final int TRIPS = STEPS + 100;
    private static final Place TEMPLE =
            Place.builder(REGION, "temple", Place.Kind.ATTRACTION).popularity(9).build();

    @Test
    void anImprovementIsScannedForOverSeveralTicksAndTheSystemIsNotQuietMeanwhile() {
        planMany(true);
        planner.send(TEMPLE);
        List<Job> first = tick();
        assertThat(stored("trips", "work/")).isEqualTo(STEPS);
        assertThat(stored("graph", "offer")).isOne();
        assertThat(planner.control.isIdle()).isFalse();
        assertThat(answerAll(first, SimulatedTown::unchanged))
                .hasSize(TRIPS)
                .allSatisfy(job -> assertThat(causesOf(job)).containsExactly(Cause.Type.PLACE));
        assertThat(stored("graph", "offer")).isZero();
        assertThat(planner.control.isIdle()).isTrue();
    }

    @Test
    void aRestartDuringAScanForgetsNothingThoughTheSamePlaceHasChangedAgain() {
        planMany(true);
        planner.send(TEMPLE);
        List<Job> first = tick();
        // No trip gains from this change alone.
        planner.send(TEMPLE.toBuilder().popularity(8).build());
        planner.restart();
        assertThat(answerAll(first, SimulatedTown::unchanged).stream()
                        .map(job -> job.id().tripId())
                        .distinct())
                .hasSize(TRIPS);
        assertThat(stored("graph", "offer")).isZero();
    }

    @Test
    void savingsOnLinksAreAddedUpOverSeveralTicks() {
        planMany(false);
        // Both legs take both links, so this saves just over one change.
        planner.send(link("home", "x", 300), link("x", "fort", 299));
        List<Job> first = tick();
        assertThat(stored("trips", "work/")).isEqualTo(STEPS);
        assertThat(answerAll(first, SimulatedTown::unchanged)).hasSize(TRIPS);
    }

    @Test
    void aTripThatTheScanHasNotReachedIsCaughtUpBeforeItsJobAndGetsNoSecond() {
        planMany(true);
        String last = "t" + (TRIPS - 1);
        planner.send(TEMPLE, request(last).suggest(true).requestId("again").build());
        assertThat(answerAll(tick(), SimulatedTown::unchanged))
                .filteredOn(job -> job.id().tripId().equals(last))
                .singleElement()
                .satisfies(job -> assertThat(causesOf(job)).containsExactly(Cause.Type.REQUEST, Cause.Type.PLACE));
    }

    @Test
    void aLargeBatchLeavesTheStoreOverSeveralTicks() {
        planned(TRIP);
        planner.control.mode(PlannerControl.Mode.DRAINING);
        for (int i = 0; i < STEPS + 9; i++) {
            planner.send(link("far" + i, "away" + i, 60));
        }
        tick();
        assertThat(stored("graph", "offer")).isEqualTo(9);
        assertThat(planner.control.isIdle()).isFalse();
        tick();
        assertThat(planner.control.isIdle()).isTrue();
    }

    @Test
    void aFloodOfChangesMarksOnlySoManyTripsAtOnceAndMissesNone() {
        int trips = ImpactScanQueue.MAX_PER_TICK + ImpactScanQueue.MAX_UNCONDITIONAL_PER_TICK;
        planMany(false, trips + 10);
        for (int i = 0; i < 70; i++) {
            planner.send(Closure.ofPlaces(REGION, "c" + i, "fort"));
        }
        assertThat(stored("trips", "work/")).isEqualTo(trips);
        planner.restart();
        assertThat(answerAll(List.of(), job -> stayingHome(job, "c0")).stream()
                        .map(job -> job.id().tripId())
                        .distinct())
                .hasSize(trips + 10);
    }

    @Test
    void closuresThatCameBeforeTheirRegionAreRejectedOverSeveralTicks() {
        for (int i = 0; i < 1_005; i++) {
            planner.send(new Closure(
                    "late", "c" + i, null, null, null, List.of(), List.of(), List.of(7L), List.of(), true, List.of()));
        }
        planner.control.onWarning(warning -> {});
        planner.send(Region.of("late", ZoneOffset.UTC, Region.Travel.LINKS));
        tick();
        assertThat(planner.rejections()).hasSize(1_000);
        tick();
        assertThat(planner.rejections()).hasSize(5);
        assertThat(planner.mapJobs()).isEmpty();
    }

    private void planMany(boolean suggest) {
        planMany(suggest, TRIPS);
    }

    private void planMany(boolean suggest, int trips) {
        for (int i = 0; i < trips; i++) {
            planner.send(request("t" + i).suggest(suggest).build());
        }
        assertThat(answerAll(List.of(), SimulatedTown::toTheFort)).hasSize(trips);
    }

    private List<Job> tick() {
        return planner.jobsAfter(Duration.ofMillis(1));
    }
}
