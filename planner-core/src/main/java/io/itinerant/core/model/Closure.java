package io.itinerant.core.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places, links or roads that cannot be used from {@code from} up to, but not at, {@code until}.
 *
 * @param from null for always
 * @param until null for until lifted
 * @param line points along a closed stretch of road
 * @param bothWays false closes {@code line} only in the order of its points
 * @param polygon an area whose roads are closed
 */
public record Closure(
        String region,
        String id,
        @Nullable Instant from,
        @Nullable Instant until,
        @Nullable String reason,
        List<String> placeIds,
        List<String> linkIds,
        List<Long> osmWayIds,
        List<Location> line,
        boolean bothWays,
        List<Location> polygon)
        implements Event {
    private static final int MAX_ENTRIES = 5000;

    public Closure {
        Require.regionId(region, "region");
        Require.id(id, "id");
        from = from == null ? null : Require.instant(from, "from");
        until = until == null ? null : Require.instant(until, "until");
        Require.that(from == null || until == null || from.isBefore(until), "until", "must be after from");
        Require.text(reason, "reason");
        placeIds = Require.ids(placeIds, MAX_ENTRIES, "placeIds");
        linkIds = Require.ids(linkIds, MAX_ENTRIES, "linkIds");
        osmWayIds = Require.list(osmWayIds, MAX_ENTRIES, "osmWayIds");
        line = Require.list(line, MAX_ENTRIES, "line");
        polygon = Require.list(polygon, MAX_ENTRIES, "polygon");
        Require.that(line.size() != 1, "line", "needs at least 2 points");
        Require.that(polygon.isEmpty() || polygon.size() >= 3, "polygon", "needs at least 3 points");
        Require.that(
                placeIds.size() + linkIds.size() + osmWayIds.size() + line.size() + polygon.size() > 0,
                "placeIds",
                "a closure needs one of placeIds, linkIds, osmWayIds, line or polygon");
    }

    public static Closure ofPlaces(String region, String id, String... placeIds) {
        return new Closure(
                region, id, null, null, null, List.of(placeIds), List.of(), List.of(), List.of(), true, List.of());
    }

    public static Closure ofLinks(String region, String id, String... linkIds) {
        return new Closure(
                region, id, null, null, null, List.of(), List.of(linkIds), List.of(), List.of(), true, List.of());
    }

    /** The same closure for another period. */
    public Closure during(@Nullable Instant from, @Nullable Instant until) {
        return new Closure(region, id, from, until, reason, placeIds, linkIds, osmWayIds, line, bothWays, polygon);
    }

    /** The first closed second since the epoch; {@code Long.MIN_VALUE} for always. */
    public long fromSecond() {
        return from == null ? Long.MIN_VALUE : from.getEpochSecond();
    }

    /** The first open second since the epoch; {@code Long.MAX_VALUE} for until lifted. */
    public long untilSecond() {
        return until == null ? Long.MAX_VALUE : until.getEpochSecond();
    }

    /** Whether it holds at some moment from {@code begin} up to {@code end}, or at {@code begin} if they are equal. */
    public boolean overlaps(Instant begin, Instant end) {
        return fromSecond() < Math.max(end.getEpochSecond(), begin.getEpochSecond() + 1)
                && begin.getEpochSecond() < untilSecond();
    }

    @Override
    public Type type() {
        return Type.CLOSURE;
    }
}
