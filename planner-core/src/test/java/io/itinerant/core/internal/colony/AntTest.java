package io.itinerant.core.internal.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.itinerant.core.Town;
import io.itinerant.core.internal.objective.Rank;
import io.itinerant.core.internal.plan.TripFixture;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tours;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Preset;
import io.itinerant.core.search.ColonyParameters;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AntTest {
    private static final ColonyParameters GREEDY = new ColonyParameters(1, 1, 1, 0.5, 1);

    private final Town town = new Town().add(Town.restaurant("r"), Town.hotel("h"));

    private static List<String> walk(Problem problem, Pheromones pheromones) {
        return Tours.ids(new Ant(problem, Preset.PAPER, GREEDY, pheromones, new SplittableRandom(1)).buildTour(false));
    }

    @Test
    void theWatchRepeatsSoftNodesAndKeepsTheMealWindows() {
        town.add(Town.sight("long").visitMinutes(240));
        Problem problem =
                TripFixture.of(town, Town.trip("Mo 09:00", "Tu 14:00", "long")).problem();

        // Four hours from 09:10 would miss lunch, so the ant eats first. The sight is then tabu.
        assertThat(walk(problem, new Pheromones(problem.nodes.length, GREEDY)))
                .containsExactly("r", "long", "r", "h", "r");
    }

    @Test
    void aTrailDrawsTheAntFromTheNearestSightUntilItFades() {
        town.add(Town.sight("near"), Town.sight("far")).apply(Link.oneWay("town", "home", "near", 500));
        Problem problem = TripFixture.of(
                        town, Town.trip("Mo 09:00", "Mo 12:00", "near", "far").meals(List.of()))
                .problem();
        Pheromones pheromones = new Pheromones(problem.nodes.length, GREEDY);
        int far = Tours.node(problem, "far");
        assertThat(walk(problem, pheromones)).containsExactly("near", "far");

        pheromones.reinforce(Tours.of(problem, "far", "near"));

        // Half way from 1 to the deposit, which is the 4 nodes. Each passage halves the excess.
        assertThat(pheromones.pull(Problem.START, far)).isCloseTo(2.5, within(1e-5));
        assertThat(walk(problem, pheromones)).containsExactly("far", "near");
        assertThat(pheromones.pull(Problem.START, far)).isCloseTo(1.75, within(1e-5));
        pheromones.reset();
        assertThat(walk(problem, pheromones)).containsExactly("near", "far");
    }

    @Test
    void thePlayListDrawsByWeightAmongTheHighestPriority() {
        PlayList list = new PlayList(4);
        list.offer(0, 0, 100);
        list.offer(1, Rank.MUST_VISIT, 1);
        list.offer(2, Rank.MUST_VISIT, 3);
        list.offer(3, 0, 100);
        SplittableRandom random = new SplittableRandom(1);
        int[] drawn = new int[4];
        IntStream.range(0, 4000).forEach(i -> drawn[list.choose(0, random)]++);

        assertThat(drawn[1] + drawn[2]).isEqualTo(4000);
        assertThat(drawn[2]).isBetween(2900, 3100);
        assertThat(list.choose(1, random)).isEqualTo(2);
    }

    @Test
    void theLookAheadCountsTheWayToLunchAndHome() {
        town.add(Town.sight("a"));
        Problem problem =
                TripFixture.of(town, Town.trip("Mo 09:00", "Mo 14:00", "a")).problem();

        // Home by 14:00, after 90 minutes of lunch and two legs of ten: leave at 12:10.
        assertThat(new LookAhead(problem).deadline(Tours.node(problem, "a"), 0)).isEqualTo(190 * 60);
    }
}
