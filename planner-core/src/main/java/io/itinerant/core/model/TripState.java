package io.itinerant.core.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a trip when it is planned again.
 *
 * @param previous the newest itinerary, if there is one
 * @param progress the reports so far, merged by {@link Progress#followedBy}
 * @param causes what happened since the trip was last considered. A {@code REQUEST} among them says that the request
 *     is new or changed, and a {@code PROGRESS} that {@code progress} has not been weighed yet
 * @param confirmedAt the time of the newest report that {@code previous} accounts for, because it agreed or was picked up.
 *     With it, a traveller who comes back past an earlier stop is not taken to be still there. Null if unknown
 */
public record TripState(
        TripRequest request,
        @Nullable Itinerary previous,
        @Nullable Progress progress,
        List<Cause> causes,
        @Nullable Instant confirmedAt) {
    public TripState {
        causes = List.copyOf(causes);
    }

    public TripState(
            TripRequest request, @Nullable Itinerary previous, @Nullable Progress progress, List<Cause> causes) {
        this(request, previous, progress, causes, null);
    }

    /** A trip that has no itinerary yet. */
    public static TripState unplanned(TripRequest request, @Nullable Progress progress) {
        return new TripState(
                request,
                null,
                progress,
                List.of(new Cause(Cause.Type.REQUEST, request.id(), "The trip was requested.")));
    }

    public boolean causedBy(Cause.Type type) {
        return causes.stream().anyMatch(cause -> cause.type() == type);
    }

    /** The number that the next revision takes. */
    public int nextRevision() {
        return previous == null ? 1 : previous.revision() + 1;
    }
}
