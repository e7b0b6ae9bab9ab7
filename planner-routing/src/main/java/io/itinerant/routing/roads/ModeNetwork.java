package io.itinerant.routing.roads;

import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Network;
import io.itinerant.core.travel.PathRoot;
import io.itinerant.core.travel.PathTrees;
import io.itinerant.core.travel.Paths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The roads of one mode, numbered afresh so that its path trees hold no node that it cannot use. Thread-safe. */
final class ModeNetwork {
    final RoadGraph graph;
    final RoadSnapper snapper;

    private final Network network;
    /** The graph's links, in rising order, by their number here. */
    private final int[] links;
    /** By node of the graph, its number here. */
    private final int[] numbers;

    ModeNetwork(RoadIndex index, TravelMode mode, PathTrees trees) {
        graph = index.graph;
        snapper = new RoadSnapper(index, mode);
        links = IntStream.range(0, 2 * graph.edges())
                .filter(link -> graph.allows(link, mode))
                .toArray();
        BitSet used = new BitSet();
        for (int link : links) {
            used.set(graph.tail[link]);
            used.set(graph.head(link));
        }
        numbers = new int[index.nodes()];
        int count = 0;
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = used.get(node) ? count++ : -1;
        }
        network = new Network(
                count,
                Arrays.stream(links).map(link -> numbers[graph.tail[link]]).toArray(),
                Arrays.stream(links).map(link -> numbers[graph.head(link)]).toArray(),
                Arrays.stream(links)
                        .mapToLong(link -> graph.weight(graph.whole(link), mode))
                        .toArray(),
                trees);
    }

    /** The closed links, as {@link #search} wants them. */
    BitSet linksOf(ClosedSpans closed) {
        BitSet set = new BitSet();
        Arrays.stream(closed.links())
                .map(link -> Arrays.binarySearch(links, link))
                .filter(link -> link >= 0)
                .forEach(set::set);
        return set;
    }

    /** The paths out through some connectors, or in through them. */
    Paths search(List<RoadSnap.Connector> connectors, boolean out, BitSet closed) {
        List<PathRoot> roots = connectors.stream()
                .map(connector -> new PathRoot(numbers[connector.node()], connector.weight()))
                .toList();
        return out ? network.from(roots, closed) : network.to(roots, closed);
    }

    /** The weight of the path and the connector at its far end; at least {@link Network#UNREACHED} if there is none. */
    long weight(Paths paths, RoadSnap.Connector far) {
        return paths.weight(numbers[far.node()]) + far.weight();
    }

    List<EdgeSpan> spans(Paths paths, int node) {
        return Arrays.stream(paths.links(numbers[node]))
                .mapToObj(link -> graph.whole(links[link]))
                .toList();
    }
}
