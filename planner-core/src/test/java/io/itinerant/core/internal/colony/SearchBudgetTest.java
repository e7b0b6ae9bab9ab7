package io.itinerant.core.internal.colony;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.Town;
import io.itinerant.core.internal.plan.TripFixture;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.search.SearchSettings;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The clock here moves only when a generation ends, by a second. */
class SearchBudgetTest {
    private static final SearchSettings DEFAULTS = SearchSettings.defaults().withThreads(1);
    private static final Problem SMALL = problem(3, 1);

    /** 5,200 options. */
    private static final Problem HUGE = problem(260, 20);

    private long nanos;

    private static Problem problem(int sights, int days) {
        Town town = new Town();
        IntStream.range(0, sights).forEach(i -> town.add(Town.sight("a" + i)));
        return TripFixture.of(
                        town,
                        Town.trip("Mo 09:00", "Mo 18:00")
                                .endBy(Town.at("Mo 18:00").plus(Duration.ofDays(days - 1)))
                                .suggest(true))
                .problem();
    }

    private int generations(Problem problem, SearchSettings own, Preset preset, Integer millis, Integer generations) {
        SearchBudget budget =
                new SearchBudget(own, new SearchRequest(preset, null, millis, generations), false, () -> nanos);
        budget.beginSearch(problem);
        int count = 0;
        do {
            budget.beginGeneration(problem, 10);
            nanos += 1_000_000_000;
            count++;
        } while (!budget.endsWithGeneration(true, false));
        return count;
    }

    @Test
    void aTripsOwnGenerationsOrPresetDoNotLiftTheLimitOnAHugeTrip() {
        assertThat(generations(HUGE, DEFAULTS, null, null, null)).isEqualTo(1);
        assertThat(generations(HUGE, DEFAULTS, null, null, 200)).isEqualTo(1);
        assertThat(generations(HUGE, DEFAULTS, Preset.PAPER, null, null)).isEqualTo(1);
    }

    @Test
    void noTripGetsMoreThanTenSeconds() {
        assertThat(generations(SMALL, DEFAULTS, null, null, 7)).isEqualTo(7);
        assertThat(generations(SMALL, DEFAULTS, null, null, 200)).isEqualTo(10);
        assertThat(generations(SMALL, DEFAULTS, Preset.PAPER, null, null)).isEqualTo(10);
        assertThat(generations(HUGE, DEFAULTS, null, 60_000, 200)).isEqualTo(10);
    }

    @Test
    void thePlannersOwnSettingsHoldWhateverTheyTake() {
        assertThat(generations(HUGE, DEFAULTS.withGenerations(30), null, null, null))
                .isEqualTo(30);
        assertThat(generations(HUGE, DEFAULTS.withGenerations(30), null, null, 200))
                .isEqualTo(30);
        assertThat(generations(HUGE, DEFAULTS.withPreset(Preset.PAPER), null, null, null))
                .isEqualTo(50);
        assertThat(generations(HUGE, DEFAULTS.withMillis(15_000), null, 60_000, 200))
                .isEqualTo(15);
    }

    @Test
    void theTenSecondsDoNotSteerASeededSearch() {
        SearchBudget budget = new SearchBudget(DEFAULTS, new SearchRequest(null, 1L, null, 5), false, () -> nanos);
        budget.beginSearch(SMALL);
        budget.beginGeneration(SMALL, 10);
        nanos += 9_000_000_000L;

        assertThat(budget.progress(0)).isZero();
    }
}
