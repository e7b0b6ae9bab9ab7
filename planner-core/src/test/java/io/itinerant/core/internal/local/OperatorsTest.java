package io.itinerant.core.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.RandomTrip;
import io.itinerant.core.Town;
import io.itinerant.core.internal.plan.TripFixture;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.internal.tour.Tours;
import io.itinerant.core.model.TripRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OperatorsTest {
    private static final String[] TWO_DAYS = {"a", "b", "c", "h1", "d", "e"};

    private final Town town = new Town().add(Town.hotel("h1"), Town.hotel("h2"));

    OperatorsTest() {
        List.of("a", "b", "c", "d", "e", "f").forEach(id -> town.add(Town.sight(id)));
    }

    private Problem problem(TripRequest.Builder request) {
        return TripFixture.of(town, request.meals(List.of()).suggest(true)).problem();
    }

    private Tour twoDays() {
        return Tours.of(problem(Town.trip("Mo 09:00", "Tu 18:00")), TWO_DAYS);
    }

    /** What the operator makes of the tour under many seeds, each as its places in a row. */
    private static Set<String> outcomes(Function<Workspace, Operator> operator, Tour tour, int position) {
        Set<String> outcomes = new HashSet<>();
        for (int seed = 0; seed < 300; seed++) {
            Workspace work = Workspace.on(Tours.copy(tour), 0, new SplittableRandom(seed));
            if (operator.apply(work).apply(position)) {
                outcomes.add(String.join(" ", Tours.ids(work.tour())));
            }
        }
        return outcomes;
    }

    @Test
    void reverseSegmentStaysWithinTheDay() {
        assertThat(outcomes(ReverseSegment::new, twoDays(), 1))
                .containsExactlyInAnyOrder("a b c h1 d e", "b a c h1 d e", "c b a h1 d e");
    }

    @Test
    void swapTailsExchangesTheRestOrTheWholeOfTwoDays() {
        // b ends at 11:20, and e at 11:10. Tuesday has nothing after that hour.
        assertThat(outcomes(SwapTails::new, twoDays(), 2)).containsExactlyInAnyOrder("a h1 d e b c", "d e h1 a b c");
    }

    @Test
    void changeHotelMovesOneNightOrARun() {
        Tour tour = Tours.of(problem(Town.trip("Mo 09:00", "We 18:00")), "h1", "h1");

        assertThat(outcomes(ChangeHotel::new, tour, 1)).containsExactlyInAnyOrder("h1 h1", "h2 h1", "h1 h2", "h2 h2");
    }

    @Test
    void stringRemovalTakesNeighboursAndNoHotel() {
        assertThat(outcomes(StringRemoval::new, twoDays(), 2))
                .contains("a c h1 d e", "h1 d e", "h1")
                .allMatch(left -> left.contains("h1") && !left.startsWith("b h1"));
    }

    @Test
    void randomRemovalTakesUpToFourStopsOfAnyKind() {
        assertThat(outcomes(RandomRemoval::new, twoDays(), 1))
                .contains("a b c d e")
                .extracting(left -> left.split(" ").length)
                .containsOnly(2, 3, 4, 5);
    }

    @Test
    void forcedInsertBringsInAMissingMustVisit() {
        Tour full = Tours.of(problem(Town.trip("Mo 09:00", "Mo 11:30", "f")), "a", "b");

        assertThat(outcomes(ForcedInsert::new, full, 1))
                .contains("f", "a f", "f b")
                .allMatch(after -> after.contains("f") && after.length() <= 3);
    }

    static List<OperatorTable.Entry> entries() {
        return OperatorTable.ENTRIES;
    }

    @ParameterizedTest
    @MethodSource("entries")
    void everyOperatorLeavesTheTourTimedAndSaysWhereItMadeRoom(OperatorTable.Entry entry) {
        int changed = 0;
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Tour tour = Tours.random(TripFixture.of(RandomTrip.wild(seed)).problem(), random);
            for (int position = 1; position < tour.size - 1; position++) {
                Workspace work = Workspace.on(Tours.copy(tour), 0, random);
                Operator operator = entry.operator().apply(work);
                if (operator.appliesAt(position)
                        && operator.apply(position)
                        && !Tours.ids(work.tour()).equals(Tours.ids(tour))) {
                    changed++;
                    Tours.assertTimed(work.tour());
                    assertThat(work.ruin().loosened).contains(true);
                }
            }
        }
        assertThat(changed).isGreaterThan(20);
    }
}
