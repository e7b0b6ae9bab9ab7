package io.itinerant.stream.planner;

import io.itinerant.stream.store.StoreTables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The regions of one task. */
final class Regions {
    private final Map<String, RegionState> byId = new HashMap<>();
    private final StoreTables tables;

    Regions(StoreTables tables) {
        this.tables = tables;
    }

    RegionState of(String id) {
        return byId.computeIfAbsent(id, unused -> new RegionState(id, tables));
    }

    void forEach(Consumer<RegionState> action) {
        List.copyOf(byId.values()).forEach(action);
    }

    int liveTrips() {
        return byId.values().stream().mapToInt(region -> region.index().size()).sum();
    }

    /** Drops the recent changes that no result will be checked against, and the regions that were only ever named. */
    void tidy(Predicate<String> hasJobs) {
        byId.values()
                .removeIf(region ->
                        region.log().version() == 0 && region.index().isEmpty() && !hasJobs.test(region.id()));
        byId.values().stream()
                .filter(region -> !hasJobs.test(region.id()))
                .forEach(region -> region.log().forget());
    }
}
