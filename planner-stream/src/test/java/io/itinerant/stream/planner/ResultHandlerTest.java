package io.itinerant.stream.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Warning;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultHandlerTest extends SimulatedTown {
    @Test
    void aResultIsPublishedOnceHoweverOftenItComes() {
        InboxMessage first = toTheFort(onlyJob(TRIP));
        planner.deliver(first);
        planner.deliver(first);
        Job second = onlyJob(FORT_CLOSED);
        planner.deliver(first);
        assertThat(revisions()).containsExactly(1);
        planner.deliver(stayingHome(second, "c"));
        assertThat(revisions()).containsExactly(1, 2);
        assertThat(planner.control.isIdle()).isTrue();
    }

    @Test
    void aResultThatBreaksAnAcceptedClosureIsNeverPublished() {
        Job job = onlyJob(TRIP);
        for (int round = 0; round < 5; round++) {
            planner.send(Closure.ofPlaces(REGION, "c" + round, "fort"));
            if (round == 4) {
                planner.restart();
            }
            planner.deliver(toTheFort(job));
            job = onlyJob();
            assertThat(causesOf(job)).contains(Cause.Type.REQUEST, Cause.Type.CLOSURE);
        }
        assertThat(revisions()).isEmpty();
    }

    @Test
    void aTaskThatCouldNotBeFencedWritesNothingAndAsksForARecord() {
        Job job = onlyJob(TRIP);
        planner.nudged.clear();

        planner.restartUnnudged();

        noJob();
        assertThat(planner.nudged).hasSizeGreaterThan(1).containsOnly(0);
        planner.deliver(new InboxMessage.Checkpoint());
        planner.nudged.clear();
        noJob();
        assertThat(onlyJob().id()).isEqualTo(job.id());
        assertThat(planner.nudged).isEmpty();
    }

    @Test
    void changesElsewhereDoNotHoldAResultUp() {
        Job job = onlyJob(TRIP);
        planner.send(Closure.ofPlaces(REGION, "m", "museum"), link("x", "museum", 999));
        planner.deliver(toTheFort(job));
        assertThat(revisions()).containsExactly(1);
        noJob();
    }

    @Test
    void aReopeningThatTheWorkerMissedIsFollowedUp() {
        Job job = onlyJob(FORT_CLOSED, TRIP);
        planner.send(removal(FORT_CLOSED));
        planner.deliver(stayingHome(job, "c"));
        assertThat(revisions()).containsExactly(1);
        assertThat(causesOf(onlyJob())).containsExactly(Cause.Type.REOPENING);
    }

    @Test
    void aSteadyStreamOfUpdatesDoesNotStarveATrip() {
        Job job = onlyJob(TRIP);
        for (int seconds = 601; seconds <= 603; seconds++) {
            assertThat(revisions()).isEmpty();
            planner.send(link("x", "fort", seconds));
            planner.deliver(toTheFort(job));
            job = onlyJob();
        }
        assertThat(revisions()).containsExactly(1);
        assertThat(causesOf(job)).containsExactly(Cause.Type.LINK);
    }

    @Test
    void aResultForAnOlderRequestGivesWay() {
        Job old = onlyJob(TRIP);
        noJob(request("t").requestId("v2").build());
        planner.deliver(toTheFort(old));
        planner.deliver(toTheFort(onlyJob()));
        assertThat(planner.published()).extracting(Itinerary::requestId).containsExactly("v2");
    }

    @Test
    void aResultThatTheTravellerHasOvertakenGivesWay() {
        Job old = onlyJob(TRIP);
        planner.tripNow = at("09:30");
        planner.deliver(toTheFort(old));
        assertThat(revisions()).isEmpty();
        assertThat(onlyJob().now()).isEqualTo(at("09:30"));
    }

    @Test
    void aResultNeverUndoesALegThatBeganWhileItWasOnItsWay() {
        planned(TRIP);
        planner.tripNow = at("09:00").minusSeconds(1);
        Job job = onlyJob(FORT_CLOSED);
        planner.tripNow = at("09:00").plusSeconds(1);
        planner.deliver(stayingHome(job, "c"));
        assertThat(revisions()).containsExactly(1);
        assertThat(onlyJob().now()).isEqualTo(planner.tripNow);
    }

    @Test
    void aLateResultThatAgreesWithWhatHappenedMeanwhileIsPublished() {
        planned(TRIP);
        Job job = onlyJob(request("t").requestId("v2").build());
        planner.tripNow = at("09:30");
        planner.deliver(toTheFort(job));
        assertThat(revisions()).containsExactly(1, 2);
    }

    @Test
    void anUnansweredJobIsIssuedAgainForAsLongAsItTakes() {
        Job job = onlyJob(TRIP);
        assertThat(planner.jobsAfter(Duration.ofSeconds(4 + 8 + 16 + 32 + 64)))
                .extracting(Job::id)
                .hasSize(5)
                .containsOnly(job.id());
        planner.deliver(toTheFort(job));
        assertThat(planner.published()).extracting(Itinerary::status).containsExactly(Itinerary.Status.COMPLETE);
    }

    @Test
    void aJobComesBackAfterARestartOrWhenAWorkerReturnsIt() {
        Job job = onlyJob(TRIP);
        planner.deliver(new InboxMessage.Returned(job.id()));
        assertThat(onlyJob().id()).isEqualTo(job.id());
        planner.restart();
        noJob();
        assertThat(onlyJob().id()).isEqualTo(job.id());
    }

    @Test
    void aJobIsLeftToAWorkerThatHoldsItAndIssuedAgainWithinFiveSecondsOfItsLastWord() {
        Job job = onlyJob(TRIP);
        for (int beats = 0; beats < 30; beats++) {
            planner.deliver(new InboxMessage.Holding(job.id().region(), List.of(job.id())));
            assertThat(planner.jobsAfter(Duration.ofSeconds(2))).isEmpty();
        }
        JobId older = new JobId(job.id().region(), job.id().tripId(), job.number() - 1);
        planner.deliver(new InboxMessage.Holding(older.region(), List.of(older)));

        assertThat(planner.jobsAfter(Duration.ofMillis(2500)))
                .extracting(Job::id)
                .containsExactly(job.id());
    }

    @Test
    void aPlannerThatLagsBehindItsInboxWaitsLongerForWordOfAJobButNotForEver() {
        Job job = onlyJob(TRIP);
        planner.deliver(new InboxMessage.Holding(job.id().region(), List.of(job.id())));
        for (int second = 1; second <= 16; second++) {
            planner.deliverAfter(Duration.ofSeconds(5), new InboxMessage.Checkpoint());
            assertThat(planner.jobsAfter(Duration.ofSeconds(1))).hasSize(second == 15 ? 1 : 0);
        }
    }

    @Test
    void aPlannerThatHasStalledReadsItsInboxBeforeItIssuesJobsAgain() {
        onlyJob(TRIP);

        assertThat(planner.jobsAfter(Duration.ofSeconds(8), 8_000)).isEmpty();
        assertThat(planner.jobsAfter(Duration.ofMillis(2_100))).hasSize(1);
    }

    @Test
    void aJobThatFailsThreeTimesIsGivenUpAndItsRequestIsStillOwed() {
        planned(TRIP);
        planner.send(request("t").requestId("v2").build());
        for (int tries = 0; tries < 3; tries++) {
            planner.deliver(new InboxMessage.Failed(onlyJob().id(), "the solver hung"));
        }
        Itinerary notice = planner.published().get(1);
        assertThat(notice.stops()).hasSize(3);
        assertThat(notice.warnings())
                .containsExactly(
                        Warning.of(Warning.Code.PLANNING_FAILED, "The trip could not be planned: the solver hung."));
        noJob();
        assertThat(causesOf(onlyJob(FORT_CLOSED))).containsExactly(Cause.Type.REQUEST, Cause.Type.CLOSURE);
    }

    @Test
    void aJobThatWorkersBeginAndHandBackIsNeverBlamed() {
        Job job = onlyJob(TRIP);
        for (int restarts = 0; restarts < 5; restarts++) {
            planner.deliver(new InboxMessage.Started(job.id()));
            planner.deliver(new InboxMessage.Returned(job.id()));
            assertThat(onlyJob().attempt()).isEqualTo(Job.Attempt.RETRY);
        }
        assertThat(planner.published()).isEmpty();
    }

    @Test
    void aJobThatAWorkerBeganAndNeverAnsweredComesBackAsASuspect() {
        Job job = onlyJob(TRIP);
        planner.deliver(new InboxMessage.Started(job.id()));
        planner.restart();
        noJob();
        assertThat(onlyJob().attempt()).isEqualTo(Job.Attempt.QUARANTINED);
    }

    @Test
    void aJobThatKillsItsWorkersIsGivenUp() {
        onlyJob(TRIP);
        for (int step = 0; step < 60; step++) {
            planner.jobsAfter(Duration.ofSeconds(10))
                    .forEach(job -> planner.deliver(new InboxMessage.Started(job.id())));
        }
        assertThat(planner.published())
                .flatExtracting(Itinerary::warnings)
                .extracting(Warning::code)
                .containsExactly(Warning.Code.PLANNING_FAILED);
        assertThat(planner.control.isIdle()).isTrue();
    }
}
