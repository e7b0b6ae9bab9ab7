package io.itinerant.core.travel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TreeRepairTest {
    /** The cache holds a few trees only, so regrowths outlive the trees that they were made for. */
    @Test
    void pathsAreThoseOfANetworkWithoutTheClosedLinks() {
        Random random = new Random(1);
        int nodes = 300;
        int[] from = random.ints(900, 0, nodes).toArray();
        int[] to = random.ints(900, 0, nodes).toArray();
        long[] weights = random.longs(900, 0, 5).toArray();
        Network network = new Network(nodes, from, to, weights, new PathTrees(20_000));
        for (int round = 0; round < 200; round++) {
            BitSet closed = new BitSet();
            new Random(round % 3).ints(60, 0, 900).forEach(closed::set);
            List<PathRoot> roots = List.of(new PathRoot(random.nextInt(3), 0), new PathRoot(3 + random.nextInt(3), 9));
            long[] barred = weights.clone();
            closed.stream().forEach(link -> barred[link] = Network.UNREACHED);

            Paths paths = network.from(roots, closed);

            assertThat(IntStream.range(0, nodes).mapToLong(paths::weight).toArray())
                    .isEqualTo(PathTree.grow(new Arcs(nodes, from, to, new BitSet()), roots, barred).distance);
            assertThat(IntStream.range(0, nodes)
                            .flatMap(node -> IntStream.of(paths.links(node)))
                            .filter(closed::get))
                    .isEmpty();
        }
    }

    @Test
    void itHoldsOnlyTheNodesBeyondTheClosure() {
        int nodes = 10_000;
        int[] from = IntStream.range(0, nodes - 1).toArray();
        int[] to = IntStream.range(1, nodes).toArray();
        Arcs road = new Arcs(nodes, from, to, new BitSet());
        List<PathRoot> roots = List.of(new PathRoot(0, 0));
        PathTree tree = PathTree.grow(road, roots, LongStream.range(1, nodes).toArray());
        BitSet closed = new BitSet();
        closed.set(nodes - 11);

        TreeRepair regrowth = TreeRepair.of(tree, roots, closed, road, new Arcs(nodes, to, from, new BitSet()));

        assertThat(regrowth.distance).hasSize(10);
        assertThat(regrowth.bytes()).isLessThan(tree.bytes() / 50);
    }
}
