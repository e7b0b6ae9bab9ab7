package io.itinerant.stream.codec;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.stream.message.Job;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SizeLimitsTest {
    /** Kafka's default, less room for a key and the batch's header. */
    private static final int MAX_RECORD_BYTES = 1024 * 1024 - 2048;

    @Test
    void whatTheFirstReleaseAcceptedIsStillAccepted() {
        assertThat(List.of(LargeValues.request(), LargeValues.progress(), LargeValues.closure()))
                .allMatch(SizeLimits::fits);
        assertThat(SizeLimits.fits(LargeValues.outcome())).isTrue();
    }

    @Test
    void muchMoreIsNot() {
        assertThat(SizeLimits.fits(
                        Closure.ofPlaces("r", "c", LargeValues.ids(1000, 150).toArray(String[]::new))))
                .isFalse();
        assertThat(SizeLimits.fits(new Outcome(null, Set.copyOf(LargeValues.ids(1000, 700)))))
                .isFalse();
    }

    @Test
    void aJobWhosePartsAreAllAtTheirLimitsFitsAKafkaRecord() {
        List<Cause> causes = Collections.nCopies(
                10 * Cause.Type.values().length, new Cause(Cause.Type.REOPENING, "i".repeat(256), "d".repeat(300)));
        Job rest = new Job(
                1,
                2,
                Job.Attempt.QUARANTINED,
                Samples.AT,
                new TripState((TripRequest) Samples.events().get(4), null, null, causes),
                0);
        assertThat(StoredFormat.JOB.encode(rest).length + 2 * SizeLimits.MAX_EVENT_BYTES + SizeLimits.MAX_OUTCOME_BYTES)
                .isLessThan(MAX_RECORD_BYTES);
    }

    @Test
    void soDoesTheAnswerAboutAClosure() {
        assertThat(SizeLimits.limitOf(LargeValues.closure()) + SizeLimits.MAX_RESOLUTION_BYTES)
                .isLessThan(MAX_RECORD_BYTES);
    }
}
