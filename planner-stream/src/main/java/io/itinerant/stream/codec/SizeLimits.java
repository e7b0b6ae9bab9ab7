package io.itinerant.stream.codec;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Outcome;

/**
 * Keeps internal records within Kafka's default limit of 1 MB. A job holds two events, an outcome and causes; the answer
 * about a closure holds the closure and its resolution. Each limit is that of release 1.0.0, plus what the same value
 * can take more in today's encoding.
 */
public final class SizeLimits {
    static final int MAX_EVENT_BYTES = 144 * 1024;
    static final int MAX_OUTCOME_BYTES = 680 * 1024;
    static final int MAX_RESOLUTION_BYTES = 700 * 1024;
    private static final int BYTES_PER_POINT = 16;
    private static final int BYTES_PER_WAY = 4;

    private static final StoredFormat<Outcome> OUTCOME = new StoredFormat<>(Outcome.class);
    private static final StoredFormat<ClosureResolution> RESOLUTION = new StoredFormat<>(ClosureResolution.class);

    private SizeLimits() {}

    public static int sizeOf(Event event) {
        return StoredFormat.EVENT.encode(event).length;
    }

    /** Release 1.0.0 stored round numbers in fewer bytes, which adds up only in a closure. */
    public static int limitOf(Event event) {
        if (event instanceof Closure closure) {
            int points = closure.line().size() + closure.polygon().size();
            return MAX_EVENT_BYTES
                    + BYTES_PER_POINT * points
                    + BYTES_PER_WAY * closure.osmWayIds().size();
        }
        return MAX_EVENT_BYTES;
    }

    public static boolean fits(Event event) {
        return sizeOf(event) <= limitOf(event);
    }

    public static boolean fits(Outcome outcome) {
        return OUTCOME.encode(outcome).length <= MAX_OUTCOME_BYTES;
    }

    public static boolean fits(ClosureResolution resolution) {
        return RESOLUTION.encode(resolution).length <= MAX_RESOLUTION_BYTES;
    }
}
