package io.itinerant.core.explain;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.model.Warning;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Revisions that need no planning. */
public final class Notices {
    private Notices() {}

    /** The last revision of a cancelled trip. */
    public static Itinerary cancelled(TripState trip, ZoneId zone, Instant now) {
        return withoutStops(trip, zone, now, Itinerary.Status.CANCELLED, List.of());
    }

    /** Says that the service could not plan. The last good stops, if any, stay. */
    public static Itinerary planningFailed(TripState trip, ZoneId zone, Instant now, String why) {
        Warning failure = Warning.of(Warning.Code.PLANNING_FAILED, why);
        Itinerary last = trip.previous();
        if (last == null || last.stops().isEmpty()) {
            return infeasible(trip, zone, now, failure);
        }
        List<Warning> warnings = Stream.concat(
                        last.warnings().stream().filter(old -> old.code() != failure.code()), Stream.of(failure))
                .toList();
        return new Itinerary(
                last.region(),
                last.tripId(),
                trip.request().requestId(),
                trip.nextRevision(),
                now.truncatedTo(ChronoUnit.SECONDS),
                zone,
                Itinerary.Status.PARTIAL,
                trip.causes(),
                last.stops(),
                last.skipped(),
                warnings,
                List.of(),
                last.totals());
    }

    /** Whether the revision is such a notice of failure. */
    public static boolean hasFailed(Itinerary revision) {
        return revision.warnings().stream().anyMatch(warning -> warning.code() == Warning.Code.PLANNING_FAILED);
    }

    /** Says why the trip has no plan. */
    public static Itinerary infeasible(TripState trip, ZoneId zone, Instant now, Warning why) {
        return withoutStops(trip, zone, now, Itinerary.Status.INFEASIBLE, List.of(why));
    }

    /** The same plan under another revision number and causes. */
    public static Itinerary renumbered(Itinerary plan, int revision, List<Cause> causes) {
        return new Itinerary(
                plan.region(),
                plan.tripId(),
                plan.requestId(),
                revision,
                plan.plannedAt(),
                plan.timeZone(),
                plan.status(),
                causes,
                plan.stops(),
                plan.skipped(),
                plan.warnings(),
                plan.changes(),
                plan.totals());
    }

    /** The notice, or null if the newest itinerary says the same and answers the same request. */
    public static @Nullable Itinerary unlessTold(TripState state, Itinerary notice) {
        Itinerary old = state.previous();
        boolean told =
                old != null && old.status() == notice.status() && old.warnings().equals(notice.warnings());
        return told && !state.causedBy(Cause.Type.REQUEST) ? null : notice;
    }

    private static Itinerary withoutStops(
            TripState trip, ZoneId zone, Instant now, Itinerary.Status status, List<Warning> warnings) {
        TripRequest request = trip.request();
        return new Itinerary(
                request.region(),
                request.id(),
                request.requestId(),
                trip.nextRevision(),
                now.truncatedTo(ChronoUnit.SECONDS),
                zone,
                status,
                trip.causes(),
                List.of(),
                List.of(),
                warnings,
                List.of(),
                Totals.ZERO);
    }
}
