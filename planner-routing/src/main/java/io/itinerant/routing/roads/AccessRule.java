package io.itinerant.routing.roads;

import io.itinerant.core.hours.OpeningHours;
import io.itinerant.core.travel.Blockage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who may use a road in one direction: at most times, and at those that conditions name. Of several conditions that
 * hold, the last one decides.
 */
record AccessRule(Access usually, List<Condition> conditions) {
    /** From the most open to the least. */
    enum Access {
        PUBLIC,
        LOCAL,
        NONE
    }

    /** {@code times} are in the syntax of opening hours. */
    record Condition(Access access, String times) {}

    /** The most open that the road ever is. Routes are sought on that, and the other times are blockages. */
    Access atBest() {
        return states().min(Comparator.naturalOrder()).orElseThrow();
    }

    boolean isTimed() {
        return states().distinct().count() > 1;
    }

    /** Whether those who start or end on the road may always use it. */
    boolean sparesLocals() {
        return states().noneMatch(Access.NONE::equals);
    }

    private Stream<Access> states() {
        return Stream.concat(Stream.of(usually), conditions.stream().map(Condition::access));
    }

    /** The times from one date to another at which the road is less open than at best. */
    List<Blockage> blockages(int number, LocalDate first, LocalDate last, OpeningHours.Locality where) {
        long begin = first.atStartOfDay(where.zone()).toEpochSecond();
        int minutes = (int) ((last.plusDays(1).atStartOfDay(where.zone()).toEpochSecond() - begin) / 60);
        BitSet shut = new BitSet();
        shut.set(0, minutes, usually != atBest());
        for (Condition condition : conditions) {
            long[] spans = OpeningHours.parse(condition.times).orElseThrow().openSeconds(first, last, where);
            for (int i = 0; i < spans.length; i += 2) {
                shut.set(
                        (int) ((spans[i] - begin) / 60),
                        (int) ((spans[i + 1] - begin) / 60),
                        condition.access != atBest());
            }
        }
        List<Blockage> blockages = new ArrayList<>();
        for (int from = shut.nextSetBit(0); from >= 0; from = shut.nextSetBit(shut.nextClearBit(from))) {
            blockages.add(new Blockage(null, number, begin + 60L * from, begin + 60L * shut.nextClearBit(from)));
        }
        return blockages;
    }

    /** One line, which {@link #parse} reads. */
    String text() {
        return usually
                + conditions.stream()
                        .map(condition -> "\t" + condition.access + "\t" + condition.times)
                        .collect(Collectors.joining());
    }

    static AccessRule parse(String text) {
        String[] parts = text.split("\t", -1);
        return new AccessRule(
                Access.valueOf(parts[0]),
                IntStream.range(0, parts.length / 2)
                        .mapToObj(i -> new Condition(Access.valueOf(parts[2 * i + 1]), parts[2 * i + 2]))
                        .toList());
    }
}
