package io.itinerant.core.internal.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices between two points: the usual way and the detours round its closures. Empty if there is no route. */
public final class Ways {
    private final Way[] ways;

    Ways(List<Way> ways) {
        this.ways = ways.toArray(new Way[0]);
    }

    /** {@link Router#NO_ROUTE} if the traveller never arrives. */
    public int earliestArrival(int ready) {
        int arrival = Way.NEVER;
        for (Way way : ways) {
            arrival = Math.min(arrival, way.departFrom(ready) + way.seconds);
        }
        return arrival;
    }

    public int latestDeparture(int arriveBy) {
        int departure = -Way.NEVER;
        for (Way way : ways) {
            departure = Math.max(departure, way.departBy(arriveBy - way.seconds));
        }
        return departure;
    }

    /** The way of least cost that arrives in time, waiting for it to open if need be; null if none does. */
    public @Nullable Way cheapest(int ready, int arriveBy, double perSecond, double perMeter) {
        Way best = null;
        for (Way way : ways) {
            if (way.departFrom(ready) + way.seconds > arriveBy) {
                continue;
            }
            double saved =
                    best == null ? 1 : perSecond * (best.seconds - way.seconds) + perMeter * (best.meters - way.meters);
            if (best == null || saved > 0 || (saved == 0 && way.seconds < best.seconds)) {
                best = way;
            }
        }
        return best;
    }
}
