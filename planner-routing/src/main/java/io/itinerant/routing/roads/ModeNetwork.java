package io.itinerant.routing.roads;

import com.carrotsearch.hppc.LongHashSet;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Site;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The roads of one mode: its turns, its hierarchy, and where sites join it, which is remembered within a bound. Thread-safe. */
final class ModeNetwork {
    private static final int MAX_CACHED = 20_000;

    /** A site's place on the roads, and its hubs. */
    record Terminal(RoadSnap snap, Hierarchy.Hubs out, Hierarchy.Hubs in) {}

    private record Key(Location location, boolean bare) {}

    final RoadIndex index;
    final RoadGraph graph;
    final TravelMode mode;
    final RoadSnapper snapper;
    final Hierarchy hierarchy;
    final Adjacency out;
    final WayCache ways = new WayCache();
    private final LongHashSet forbidden = new LongHashSet();

    /** The links that some forbidden turn begins on. */
    private final BitSet restricted = new BitSet();

    /** Turning round takes time, and costs enough that going round a block is mostly better. */
    private final long uTurn;

    private final Cache<Key, Optional<Terminal>> terminals = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_CACHED)
            .build();

    /** Only detours need these. */
    private final Memo<Adjacency> in = new Memo<>();

    private final Memo<BlockTree> blocks = new Memo<>();

    /** {@code turns} are pairs of a link into a node and a link out of it that may not follow it. */
    ModeNetwork(RoadIndex index, TravelMode mode, int[] turns, Hierarchy hierarchy) {
        this.index = index;
        this.mode = mode;
        this.hierarchy = hierarchy;
        graph = index.graph;
        snapper = new RoadSnapper(index, mode);
        out = new Adjacency(index, mode, true);
        for (int i = 0; i < turns.length; i += 2) {
            forbidden.add((long) turns[i] << 32 | turns[i + 1]);
            restricted.set(turns[i]);
        }
        uTurn = RoadWeight.of(
                switch (mode) {
                    case CAR -> 60_000;
                    case BIKE -> 10_000;
                    case FOOT -> 0;
                },
                0);
    }

    Adjacency in() {
        return in.get(() -> new Adjacency(index, mode, false));
    }

    BlockTree blocks() {
        return blocks.get(() -> new BlockTree(out, in()));
    }

    /** Null if the site is out of reach of the roads. */
    @Nullable
    Terminal terminalOf(Site site) {
        Location location = site.location();
        return location == null
                ? null
                : terminals
                        .get(
                                new Key(location, site.id() == null),
                                key -> Optional.ofNullable(snapper.locate(location, key.bare))
                                        .map(snap -> new Terminal(
                                                snap,
                                                hierarchy.hubs(snap.out(), true),
                                                hierarchy.hubs(snap.in(), false))))
                        .orElse(null);
    }

    /** The weight of going on from one link to another; {@link RoadWeight#UNREACHED} if that is forbidden. A link of -1 is none. */
    long turn(int from, int to) {
        if (from < 0) {
            return 0;
        }
        if (restricted.get(from) && forbidden.contains((long) from << 32 | to)) {
            return RoadWeight.UNREACHED;
        }
        return graph.originalOf(from) == (graph.originalOf(to) ^ 1) ? uTurn : 0;
    }
}
