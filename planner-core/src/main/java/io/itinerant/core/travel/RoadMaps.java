package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.TravelMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The road maps that one process has, by region id. Thread-safe. */
public interface RoadMaps {
    RoadMaps NONE = new RoadMaps() {
        @Override
        public boolean has(String region) {
            return false;
        }

        @Override
        public List<Stretch> resolve(Closure closure) {
            return List.of();
        }

        @Override
        public @Nullable Router router(String region, TravelMode mode) {
            return null;
        }
    };

    boolean has(String region);

    /**
     * What the closure's {@link WayIds}, line and polygon close, for every mode of travel. Empty if they match no road, or if
     * the map of its region is not here.
     */
    List<Stretch> resolve(Closure closure);

    /** A router for one planning; null if the map is not here. */
    @Nullable
    Router router(String region, TravelMode mode);
}
