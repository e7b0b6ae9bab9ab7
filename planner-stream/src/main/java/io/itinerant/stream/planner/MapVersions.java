package io.itinerant.stream.planner;

import io.itinerant.core.impact.ClosureResolution;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Notices that some of a region's closures were resolved on another version of its map than a worker now has. While
 * workers differ that happens again and again, so it is reported only so often.
 */
final class MapVersions {
    private static final long EVERY_MILLIS = 30_000;

    private static final class Tally {
        final Map<@Nullable String, Integer> resolutions = new HashMap<>();
        String newest = "";
        long reportedAt = -EVERY_MILLIS;
    }

    private final Map<String, Tally> regions = new HashMap<>();
    private final Deadlines<String> due = new Deadlines<>();

    /** Counts a resolution in, by a step of 1, or out. */
    void count(String region, @Nullable ClosureResolution resolution, int step) {
        if (resolution != null && resolution.state() == ClosureResolution.State.RESOLVED) {
            Tally own = regions.computeIfAbsent(region, unused -> new Tally());
            own.resolutions.merge(resolution.map(), step, (count, more) -> count + more == 0 ? null : count + more);
            if (own.resolutions.isEmpty()) {
                regions.remove(region);
                due.clear(region);
            }
        }
    }

    void seen(String region, String map) {
        Tally own = regions.get(region);
        if (own != null) {
            own.newest = map;
            if (own.resolutions.size() == 1 && own.resolutions.containsKey(map)) {
                due.clear(region);
            } else {
                due.set(region, own.reportedAt + EVERY_MILLIS);
            }
        }
    }

    long nextTickAt() {
        return due.first();
    }

    /** Hands over each region whose closures are due, with its newest version. */
    void tick(long now, BiConsumer<String, String> resolveAgain) {
        due.sweep(now, region -> {
            Tally own = Objects.requireNonNull(regions.get(region));
            own.reportedAt = now;
            resolveAgain.accept(region, own.newest);
        });
    }
}
