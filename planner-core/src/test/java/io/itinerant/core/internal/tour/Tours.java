package io.itinerant.core.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes and reads tours in tests. */
public final class Tours {
    private Tours() {}

    /** The places in this order, each by its first option that fits. */
    public static Tour of(Problem problem, String... placeIds) {
        Tour tour = new Tour(problem);
        Insertion insertion = new Insertion(tour, 0);
        for (String placeId : placeIds) {
            int id = Arrays.stream(problem.optionsAt[node(problem, placeId)])
                    .filter(each -> insertion.isAvailable(problem.options[each])
                            && insertion.admits(problem.options[each], tour.size - 2))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(placeId + " does not fit"));
            tour.insert(id, tour.size - 2);
        }
        assertThat(tour.evaluate()).isTrue();
        return tour;
    }

    /** What is left of some insertions at random. It may lack meals and nights. */
    public static Tour random(Problem problem, SplittableRandom random) {
        Tour tour = new Tour(problem);
        Insertion insertion = new Insertion(tour, 0);
        for (int tries = random.nextInt(80); tries > 0 && problem.options.length > 2; tries--) {
            int id = 2 + random.nextInt(problem.options.length - 2);
            if (insertion.isAvailable(problem.options[id]) && insertion.find(problem.options[id])) {
                tour.insert(id, insertion.after);
            }
        }
        tour.evaluate();
        return tour;
    }

    public static Tour copy(Tour tour) {
        Tour copy = new Tour(tour.problem);
        copy.copyFrom(tour);
        return copy;
    }

    public static int node(Problem problem, String placeId) {
        return IntStream.range(2, problem.nodes.length)
                .filter(node -> problem.nodes[node].place().id().equals(placeId))
                .findFirst()
                .orElseThrow();
    }

    /** The first option at the place. */
    public static int option(Problem problem, String placeId) {
        return problem.optionsAt[node(problem, placeId)][0];
    }

    /** Between the start and the end. */
    public static List<String> ids(Tour tour) {
        return IntStream.range(1, tour.size - 1)
                .mapToObj(i -> tour.schedule.place(i).id())
                .toList();
    }

    /** Holds the times that a tour keeps up to date against those worked out afresh. */
    public static void assertTimed(Tour tour) {
        Tour afresh = copy(tour);
        afresh.retime();
        assertThat(state(tour)).isEqualTo(state(afresh));
    }

    private static List<String> state(Tour tour) {
        return Stream.concat(
                        Stream.of(tour.option, tour.node, tour.depart, tour.day)
                                .map(array -> Arrays.copyOf(array, tour.size)),
                        Stream.of(
                                Arrays.copyOfRange(tour.latest, 1, tour.size),
                                IntStream.range(0, tour.problem.periods())
                                        .map(tour::visitsLeft)
                                        .toArray(),
                                tour.periodTravel))
                .map(Arrays::toString)
                .toList();
    }
}
