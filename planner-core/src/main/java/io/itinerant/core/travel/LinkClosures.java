package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The closures of a network's links, by link. Immutable. */
final class LinkClosures {
    private final Map<Integer, List<Blockage>> byLink = new HashMap<>();
    private final Map<Blockage, int[]> linksOf = new HashMap<>();
    private final BitSet anyTime = new BitSet();

    LinkClosures(LinkNetwork network, Collection<Closure> closures) {
        for (Closure closure : closures) {
            int[] links = closure.linkIds().stream()
                    .mapToInt(network::linkOf)
                    .filter(link -> link >= 0)
                    .toArray();
            Blockage blockage = Blockage.of(closure);
            for (int link : links) {
                linksOf.put(blockage, links);
                byLink.computeIfAbsent(link, unused -> new ArrayList<>()).add(blockage);
                anyTime.set(link);
            }
        }
    }

    List<Blockage> on(int link) {
        return anyTime.get(link) ? byLink.getOrDefault(link, List.of()) : List.of();
    }

    boolean shuts(int link, Instant departure, Instant arrival) {
        return on(link).stream()
                .anyMatch(blockage -> blockage.overlaps(departure.getEpochSecond(), arrival.getEpochSecond()));
    }

    boolean isEmpty() {
        return byLink.isEmpty();
    }

    BitSet linksOf(Collection<Blockage> blockages) {
        BitSet links = new BitSet();
        blockages.forEach(blockage ->
                Arrays.stream(linksOf.getOrDefault(blockage, new int[0])).forEach(links::set));
        return links;
    }
}
