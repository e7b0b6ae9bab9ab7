package io.itinerant.routing.roads;

import io.itinerant.core.model.TravelMode;

/** What one route has to keep off. */
@FunctionalInterface
interface Obstacles {
    Obstacles NONE = (span, mode) -> false;

    boolean block(EdgeSpan span, TravelMode mode);
}
