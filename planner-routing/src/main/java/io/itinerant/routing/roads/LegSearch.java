package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntLongHashMap;
import io.itinerant.core.travel.NodeQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The lightest legal way between two points past some obstacles: A* over links, so that it knows each turn, with the
 * hierarchy's weights as its potential. It stays near the usual way, whatever the size of the map.
 */
final class LegSearch {
    /** A search that takes longer than this may be in vain, so from then on a flood from its end runs beside it. */
    private static final int PATIENCE = 500;

    /** Most long searches are not in vain, so the flood takes only one step for so many. */
    private static final int STEPS_PER_SPREAD = 4;

    /** A way in its parts. The first and the last may be walked, and one that passes no node has only the first. */
    record Way(long weight, List<RoadSnap.Connector> parts) {}

    /** A way to a node, which came by {@code link}; that is -1 if it began there, or on foot. */
    private record Label(
            int node,
            int link,
            long weight,
            RoadSnap.Connector exit,
            @Nullable Label before) {}

    private final ModeNetwork network;
    private final RoadGraph graph;
    private final Obstacles obstacles;
    private final IntToLongFunction potential;
    private final List<Label> labels = new ArrayList<>();
    private final IntLongHashMap lightest = new IntLongHashMap(256);
    private final NodeQueue queue = new NodeQueue();
    private final int maxGates;

    /** Only a lighter way is of use. */
    private long limit;

    /** {@code maxGates} keeps a detour off the roads for local traffic that the usual way does not need. */
    LegSearch(ModeNetwork network, Obstacles obstacles, IntToLongFunction potential, int maxGates) {
        this.network = network;
        this.obstacles = obstacles;
        this.potential = potential;
        this.maxGates = maxGates;
        graph = network.graph;
        limit = Math.min(RoadWeight.UNREACHED, (maxGates + 1) * RoadWeight.GATE);
    }

    /** Null if there is none. This uses the search up. */
    @Nullable
    Way between(RoadSnap from, RoadSnap to) {
        RoadSnap.Connector direct =
                from.isBeside(to) ? network.snapper.directFrom(from, obstacles).apply(to) : null;
        Way best = direct == null || direct.weight() >= limit ? null : new Way(direct.weight(), List.of(direct));
        limit = best == null ? limit : best.weight;
        List<RoadSnap.Connector> exits = network.snapper.connectors(from, true, obstacles);
        List<RoadSnap.Connector> entries = network.snapper.connectors(to, false, obstacles);
        for (RoadSnap.Connector exit : exits) {
            offer(exit.node(), rideOf(exit), exit.weight(), exit, null);
        }
        BiPredicate<Label, Long> worthwhile = pruning(exits, entries);
        Flood fromTheEnd = new Flood(network, entries, false, obstacles, maxGates);
        for (int steps = 0; !queue.isEmpty() && queue.minWeight() < limit && !entries.isEmpty(); steps++) {
            if (steps > PATIENCE
                    && steps % STEPS_PER_SPREAD == 0
                    && !fromTheEnd.hasReachedAny(exits)
                    && !fromTheEnd.spread()) {
                break;
            }
            long estimate = queue.minWeight();
            Label label = labels.get(queue.removeLeast());
            if (label.before != null
                    && (label.weight > lightest.get(label.link) || !worthwhile.test(label, estimate))) {
                continue;
            }
            for (RoadSnap.Connector entry : entries) {
                long weight =
                        entry.node() == label.node ? label.weight + turnInto(entry, label) + entry.weight() : limit;
                if (weight < limit) {
                    limit = weight;
                    best = new Way(weight, List.of(label.exit, middle(label), entry));
                }
            }
            expand(label);
        }
        return best;
    }

    private BiPredicate<Label, Long> pruning(List<RoadSnap.Connector> exits, List<RoadSnap.Connector> entries) {
        if (obstacles.size() == 0) {
            return (label, estimate) -> true;
        }
        BlockTree blocks = network.blocks();
        BlockTree.Pruning pruning = blocks.new Pruning(exits, entries);
        ToIntFunction<@Nullable Label> blockOf =
                label -> label == null || label.before == null ? -1 : blocks.blockOf(label.before.node, label.node);
        return (label, estimate) ->
                pruning.admits(blockOf.applyAsInt(label.before), blockOf.applyAsInt(label), estimate);
    }

    private void expand(Label label) {
        Adjacency arcs = network.out;
        for (int arc = arcs.first[label.node]; arc < arcs.first[label.node + 1]; arc++) {
            int link = arcs.link[arc];
            if (!obstacles.block(link, network.mode)) {
                offer(
                        arcs.other[arc],
                        link,
                        label.weight + network.turn(label.link, link) + arcs.weight[arc],
                        label.exit,
                        label);
            }
        }
    }

    private void offer(int node, int link, long weight, RoadSnap.Connector exit, @Nullable Label before) {
        if (weight >= (link < 0 ? limit : Math.min(limit, lightest.getOrDefault(link, limit)))) {
            return;
        }
        long estimate = weight + potential.applyAsLong(node);
        if (estimate < limit) {
            lightest.put(link, weight);
            queue.add(labels.size(), estimate);
            labels.add(new Label(node, link, weight, exit, before));
        }
    }

    /** The entry's road may be taken by any copy of it. */
    private long turnInto(RoadSnap.Connector entry, Label label) {
        int wanted = rideOf(entry);
        long least = wanted < 0 ? 0 : RoadWeight.UNREACHED;
        for (int link = network.index.firstLink(label.node); link >= 0; link = network.index.nextLink(link)) {
            if (graph.originalOf(link) == wanted) {
                least = Math.min(least, network.turn(label.link, link));
            }
        }
        return least;
    }

    /** The link that a connector runs on; -1 if it is walked from a vehicle, or has no length. */
    private int rideOf(RoadSnap.Connector connector) {
        return connector.mode() != network.mode || connector.spans().isEmpty()
                ? -1
                : connector.spans().get(0).link();
    }

    private RoadSnap.Connector middle(Label last) {
        List<EdgeSpan> spans = new ArrayList<>();
        for (Label label = last; label.before != null; label = label.before) {
            spans.add(graph.whole(label.link));
        }
        Collections.reverse(spans);
        return new RoadSnap.Connector(last.node, last.weight - last.exit.weight(), spans, network.mode);
    }
}
