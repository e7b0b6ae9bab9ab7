package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Skipped;
import io.itinerant.stream.message.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispatchTest extends SimulatedTown {
    private static final Duration MOMENT = Duration.ofMillis(10);

    @Test
    void aRequestAndALoneClosureAreDealtWithAtOnce() {
        planner.send(TRIP);
        planner.deliver(toTheFort(planner.jobsAfter(MOMENT).get(0)));
        planner.send(FORT_CLOSED);
        assertThat(planner.jobsAfter(MOMENT)).hasSize(1);
    }

    @Test
    void aTripThatNamesSomethingUnknownWaitsThenIsAnsweredThenIsReconsidered() {
        planner.send(request("t").mustVisit(List.of("fort", "zoo")).build());
        assertThat(planner.jobsAfter(Duration.ofMillis(1900))).isEmpty();
        planner.deliver(toTheFort(onlyJob(), new Skipped("zoo", Skipped.Reason.UNKNOWN_PLACE, "Unknown.")));
        assertThat(wordsFor(Place.builder(REGION, "zoo", Place.Kind.ATTRACTION).build()))
                .containsExactly("zoo is newly listed.");
    }

    @Test
    void aBulkLoadIsWaitedOutButNotForEver() {
        int sent = 0;
        while (sent < 20) {
            planner.send(link("a" + sent++, "b", 1));
        }
        planner.send(TRIP);
        int waited = 0;
        while (planner.jobsAfter(Duration.ofMillis(100)).isEmpty() && waited < 100) {
            planner.send(link("a" + sent++, "b", 1));
            waited++;
        }
        assertThat(waited).isBetween(48, 52);
    }

    @Test
    void aBurstOfUpdatesToOnePlaceSharesItsJobs() {
        planned(TRIP);
        List<Job> jobs = new ArrayList<>();
        int answered = 0;
        for (int update = 1; update <= 100; update++) {
            planner.send(FORT.toBuilder().waitMinutes(update).build());
            while (answered < jobs.size()) {
                planner.deliver(unchanged(jobs.get(answered++)));
            }
            jobs.addAll(planner.jobsAfter(MOMENT));
        }
        jobs.addAll(planner.jobs());
        assertThat(jobs).hasSize(2);
        assertThat(planner.graphFor(jobs.get(1)).graph().places().get("fort").waitMinutes())
                .isEqualTo(100);
    }

    @Test
    void aNewRequestOvertakesAStorm() {
        int window = DispatchLimits.MAX_JOBS_IN_FLIGHT;
        IntStream.range(0, window + 10)
                .forEach(i -> planner.send(request("t" + i).build()));
        while (!planner.control.isIdle()) {
            planner.jobsAfter(MOMENT).forEach(job -> planner.deliver(toTheFort(job)));
        }
        planner.send(FORT_CLOSED);
        assertThat(planner.jobs()).hasSize(window);
        assertThat(onlyJob(request("new").build()).id().tripId()).isEqualTo("new");
    }

    @Test
    void eventsShareOneJobWhileThePlannerIsHeld() {
        planned(TRIP);
        planner.control.mode(PlannerControl.Mode.PAUSED);
        noJob(FORT_CLOSED);
        noJob(link("x", "fort", 700));
        planner.control.mode(PlannerControl.Mode.DRAINING);
        assertThat(causesOf(onlyJob())).containsExactly(Cause.Type.CLOSURE, Cause.Type.LINK);
    }
}
