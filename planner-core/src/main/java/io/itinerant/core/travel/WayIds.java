package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The whole OpenStreetMap ways that a closure names in a {@code ROADS} region. */
public final class WayIds {
    private static final Pattern AS_IN_A_LEG = Pattern.compile("[1-9]\\d{0,17}");

    private WayIds() {}

    /** Its {@code osmWayIds}, and those of its {@code linkIds} that a leg could have. */
    public static List<Long> of(Closure closure) {
        return Stream.concat(closure.osmWayIds().stream(), of(closure.linkIds()).stream())
                .toList();
    }

    /** Those of the link ids that can be ids of ways. */
    public static List<Long> of(List<String> linkIds) {
        return linkIds.stream()
                .filter(AS_IN_A_LEG.asMatchPredicate())
                .map(Long::valueOf)
                .toList();
    }
}
