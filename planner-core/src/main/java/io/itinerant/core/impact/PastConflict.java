package io.itinerant.core.impact;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Stop;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The traveller goes on while a result is on its way, so the result may contradict what has become the past. */
public final class PastConflict {
    private enum Act {
        SETS_OUT,
        ARRIVES,
        BEGINS,
        ENDS
    }

    private record Deed(Act act, @Nullable String placeId, Instant at) {}

    private PastConflict() {}

    /** Whether {@code plan} has the traveller do something from {@code begin} up to {@code end} that {@code other} lacks. */
    public static boolean differs(@Nullable Itinerary plan, @Nullable Itinerary other, Instant begin, Instant end) {
        // Plans are exact to the second, and so is the worker's idea of the present.
        Instant from = begin.truncatedTo(ChronoUnit.SECONDS);
        Instant until = end.truncatedTo(ChronoUnit.SECONDS);
        return from.isBefore(until) && !deeds(other, from, until).containsAll(deeds(plan, from, until));
    }

    private static Set<Deed> deeds(@Nullable Itinerary plan, Instant from, Instant until) {
        List<Stop> stops = plan == null ? List.of() : plan.stops();
        Set<Deed> deeds = new HashSet<>();
        for (int i = 1; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Instant departure = stops.get(i - 1).departAt();
            if (stop.leg() != null && isWithin(departure, from, until)) {
                deeds.add(new Deed(Act.SETS_OUT, stop.placeId(), departure));
                deeds.add(new Deed(Act.ARRIVES, stop.placeId(), stop.arriveAt()));
            }
            if (stop.isVisit() && isWithin(stop.startAt(), from, until)) {
                deeds.add(new Deed(Act.BEGINS, stop.placeId(), stop.startAt()));
            }
            // A visit is over at its end, whereas a leg has not begun at the second of departure.
            if (stop.isVisit() && isWithin(stop.endAt().minusSeconds(1), from, until)) {
                deeds.add(new Deed(Act.ENDS, stop.placeId(), stop.endAt()));
            }
        }
        return deeds;
    }

    private static boolean isWithin(Instant at, Instant from, Instant until) {
        return !at.isBefore(from) && at.isBefore(until);
    }
}
