package io.itinerant.formats.feeds;

import io.itinerant.formats.text.DocumentNode;
import java.util.List;
import java.util.OptionalInt;

/** Reads directions such as {@code NW}, {@code westbound} and {@code WB}. */
final class Compass {
    private static final List<String> POINTS = List.of("n", "ne", "e", "se", "s", "sw", "w", "nw");

    private Compass() {}

    /** Clockwise from north. Empty for both ways, a loop or no direction. */
    static OptionalInt degrees(DocumentNode direction) {
        int point = POINTS.indexOf(direction.word().replaceAll("orth|outh|ast|est|bound|b$", ""));
        return point < 0 ? OptionalInt.empty() : OptionalInt.of(45 * point);
    }
}
