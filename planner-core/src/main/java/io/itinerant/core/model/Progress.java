package io.itinerant.core.model;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The traveller is ready to leave {@code position} at {@code at}.
 *
 * @param visited every attraction done so far; null for those that the plan had finished by {@code at}
 * @param declined places no longer wanted
 * @param accuracyMeters how far the coordinates may be from the truth
 */
public record Progress(
        String region,
        String tripId,
        Instant at,
        Position position,
        @Nullable List<String> visited,
        List<String> declined,
        @Nullable Double accuracyMeters)
        implements Event {
    private static final int MAX_PLACES = 2000;

    public Progress {
        Require.regionId(region, "region");
        Require.id(tripId, "tripId");
        at = Require.instant(at, "at");
        visited = visited == null ? null : Require.ids(visited, MAX_PLACES, "visited");
        declined = Require.ids(declined, MAX_PLACES, "declined");
        if (accuracyMeters != null) {
            Require.notNegative(accuracyMeters, "accuracyMeters");
        }
    }

    public Progress(
            String region,
            String tripId,
            Instant at,
            Position position,
            @Nullable List<String> visited,
            List<String> declined) {
        this(region, tripId, at, position, visited, declined, null);
    }

    /** What is known once {@code report} has come too: an older report is ignored, and declined places add up to their limit. */
    public Progress followedBy(Progress report) {
        if (report.at.isBefore(at)) {
            return this;
        }
        List<String> all = Stream.concat(declined.stream(), report.declined.stream())
                .distinct()
                .toList();
        return new Progress(
                region,
                tripId,
                report.at,
                report.position,
                report.visited,
                all.subList(Math.max(0, all.size() - MAX_PLACES), all.size()),
                report.accuracyMeters);
    }

    @Override
    public Type type() {
        return Type.PROGRESS;
    }

    @Override
    public String id() {
        return tripId;
    }
}
