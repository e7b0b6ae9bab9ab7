package io.itinerant.core.model;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One revision of a trip's plan. Revisions count 1, 2, 3 without gaps. */
public record Itinerary(
        String region,
        String tripId,
        @Nullable String requestId,
        int revision,
        Instant plannedAt,
        ZoneId timeZone,
        Status status,
        List<Cause> causes,
        List<Stop> stops,
        List<Skipped> skipped,
        List<Warning> warnings,
        List<Change> changes,
        Totals totals) {
    /** {@code COMPLETE} has every must-visit and no warning. {@code INFEASIBLE} and {@code CANCELLED} have no stops. */
    public enum Status {
        COMPLETE,
        PARTIAL,
        INFEASIBLE,
        CANCELLED
    }

    public Itinerary {
        causes = List.copyOf(causes);
        stops = List.copyOf(stops);
        skipped = List.copyOf(skipped);
        warnings = List.copyOf(warnings);
        changes = List.copyOf(changes);
    }
}
