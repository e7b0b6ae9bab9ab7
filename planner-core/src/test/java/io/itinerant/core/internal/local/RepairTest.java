package io.itinerant.core.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.RandomTrip;
import io.itinerant.core.Town;
import io.itinerant.core.internal.plan.TripFixture;
import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.internal.tour.Tours;
import io.itinerant.core.model.TripRequest;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RepairTest {
    private final Town town = new Town();

    private Problem problem(TripRequest.Builder request) {
        return TripFixture.of(town, request.suggest(true)).problem();
    }

    private static Workspace loosened(Tour tour) {
        Workspace work = Workspace.on(tour, 0, new SplittableRandom(1));
        work.ruin().reset(true);
        return work;
    }

    @Test
    void visitsGoInBestFirstAfterTheMustVisits() {
        town.add(
                Town.sight("dull").popularity(0),
                Town.sight("good").popularity(6),
                Town.sight("best").popularity(9));
        Tour tour = Tours.of(problem(Town.trip("Mo 09:00", "Mo 11:30", "dull").meals(List.of())));

        new VisitRepair(loosened(tour)).fill(false);

        assertThat(Tours.ids(tour)).containsExactlyInAnyOrder("dull", "best");
    }

    @Test
    void aVisitThatDoesNotPayIsPrunedUnlessItPartsTwoMeals() {
        town.add(Town.sight("a").popularity(0), Town.sight("b").popularity(0), Town.restaurant("r"));
        Tour tour = Tours.of(problem(Town.trip("Mo 09:00", "Mo 22:00")), "a", "r", "b", "r");

        new VisitRepair(loosened(tour)).prune();

        assertThat(Tours.ids(tour)).containsExactly("r", "b", "r");
    }

    @Test
    void emptySlotsAreFilledAndARepeatedRestaurantIsChanged() {
        town.add(
                Town.sight("a"),
                Town.restaurant("best").popularity(7),
                Town.restaurant("good").popularity(5),
                Town.hotel("h"));
        Tour tour = Tours.of(problem(Town.trip("Mo 09:00", "Tu 10:00")), "best", "a", "best");
        SlotRepair slots = new SlotRepair(loosened(tour), new FitnessScale(1, 0));

        slots.fillEmpty(false);
        slots.reselect();

        assertThat(Tours.ids(tour)).containsExactly("good", "a", "best", "h");
    }

    @Test
    void hotelsAreChosenTogether() {
        town.add(Town.hotel("plain").popularity(2), Town.hotel("fine").popularity(4), Town.sight("a"), Town.sight("b"));
        Tour tour = Tours.of(
                problem(Town.trip("Mo 09:00", "Th 10:00").meals(List.of())), "plain", "a", "plain", "b", "plain");
        Workspace work = loosened(tour);

        new SlotRepair(work, new FitnessScale(1, 0)).reselect();
        assertThat(Tours.ids(tour)).as("no single night pays for a change").doesNotContain("fine");
        new HotelSelection(work).choose();
        assertThat(Tours.ids(tour)).containsExactly("fine", "a", "fine", "b", "fine");
    }

    @Test
    void aLaterStopSlidesIntoItsNextOpening() {
        town.add(
                Town.sight("split").openingHours("09:00-10:30,14:00-16:00"),
                Town.sight("early").openingHours("09:00-10:30"));
        Problem problem = problem(Town.trip("Mo 09:00", "Mo 18:00").meals(List.of()));
        Tour tour = Tours.of(problem, "split");
        Tour best = new Tour(problem);

        assertThat(new Insertion(tour, 0).find(problem.options[Tours.option(problem, "early")]))
                .isFalse();
        assertThat(new SlidingInsert(tour).bestWith(Tours.node(problem, "early"), best))
                .isTrue();
        assertThat(Tours.ids(best)).containsExactly("early", "split");
    }

    @Test
    void aVisitAfterDinnerIsBroughtForward() {
        town.add(Town.sight("a").openingHours("24/7"), Town.restaurant("r"));
        Tour tour = Tours.of(problem(Town.trip("Mo 15:00", "Mo 23:00")), "r", "a");

        new PostOptimizer(tour).apply(new BitSet());

        assertThat(Tours.ids(tour)).containsExactly("a", "r");
    }

    @Test
    void annealingNeverLosesItsBestTour() {
        int improved = 0;
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Tour start = Tours.random(TripFixture.of(RandomTrip.plain(seed)).problem(), random);
            Annealer annealer = new Annealer(start.problem, FitnessScale.of(start), random);
            annealer.startFrom(start);
            Tour filled = Tours.copy(annealer.best());

            annealer.walk(100, 5);

            assertThat(filled.isBetterThan(annealer.best())).isFalse();
            assertThat(annealer.best().evaluate()).isTrue();
            improved += annealer.best().isBetterThan(filled) ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(20);
    }
}
