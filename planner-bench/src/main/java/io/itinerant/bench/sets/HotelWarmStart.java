package io.itinerant.bench.sets;

import io.itinerant.formats.text.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A start for OR-Tools: the chain of hotels whose days, each filled greedily, score most. */
final class HotelWarmStart {
    private record Chain(List<Integer> hotels, BitSet visited, double score) {
        int last() {
            return hotels.get(hotels.size() - 1);
        }
    }

    private HotelWarmStart() {}

    /** The hotel of each night. */
    static int[] of(Instance instance) {
        List<Chain> chains = List.of(new Chain(List.of(0), new BitSet(), 0));
        for (int limit : instance.limits()) {
            List<Chain> longer = new ArrayList<>();
            for (int hotel = 0; hotel < instance.hotels(); hotel++) {
                int end = hotel;
                chains.stream()
                        .filter(chain -> instance.seconds(chain.last(), end) <= limit)
                        .map(chain -> extend(instance, chain, end, limit))
                        .max(Comparator.comparingDouble(Chain::score))
                        .ifPresent(longer::add);
            }
            chains = longer;
        }
        return chains.stream()
                .filter(chain -> chain.last() == instance.destination())
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(instance.label() + ": no chain of hotels reaches the destination"))
                .hotels()
                .subList(1, instance.days())
                .stream()
                .mapToInt(hotel -> hotel)
                .toArray();
    }

    /** Adds a day that always goes on to the site with the most score for each second. */
    private static Chain extend(Instance instance, Chain chain, int end, int limit) {
        BitSet visited = (BitSet) chain.visited.clone();
        double score = chain.score;
        int here = chain.last();
        int left = limit;
        while (true) {
            int best = -1;
            double bestRate = 0;
            for (int site = instance.hotels(); site < instance.sites().size(); site++) {
                int seconds = instance.seconds(here, site);
                double rate = instance.sites().get(site).score() / (seconds + 1);
                if (rate > bestRate && !visited.get(site) && seconds + instance.seconds(site, end) <= left) {
                    best = site;
                    bestRate = rate;
                }
            }
            if (best < 0) {
                return new Chain(
                        Stream.concat(chain.hotels.stream(), Stream.of(end)).toList(), visited, score);
            }
            visited.set(best);
            score += instance.sites().get(best).score();
            left -= instance.seconds(here, best);
            here = best;
        }
    }
}
