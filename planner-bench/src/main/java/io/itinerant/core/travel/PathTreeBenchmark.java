package io.itinerant.core.travel;

import io.itinerant.bench.trips.SyntheticRegions;
import io.itinerant.core.model.Region;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The fastest paths from one of 10,000 places to all others. It is in this package to reach {@link PathTree}. */
@State(Scope.Thread)
public class PathTreeBenchmark {
    private final LinkNetwork network = new LinkNetwork(
            SyntheticRegions.of(Region.Travel.LINKS, 10_000, 1, 1)
                    .graph()
                    .links()
                    .values(),
            null);
    private int root;

    @Benchmark
    public long[] pathTree() {
        root = (root + 1) % network.nodeIds.size();
        return PathTree.grow(network.forward, root, network.weights).distance;
    }
}
