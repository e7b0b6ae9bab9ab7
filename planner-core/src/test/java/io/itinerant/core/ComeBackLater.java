package io.itinerant.core;

import io.itinerant.core.model.Place;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.WatchRule;
import java.util.Collections;
import java.util.List;

/** After two visits to A, A is offered again only once B, C and D have been visited. */
public final class ComeBackLater implements WatchRule {
    @Override
    public boolean appliesTo(TripRequest request) {
        return request.region().equals("old-town");
    }

    @Override
    public boolean allows(List<Place> before, Place next) {
        if (!next.id().equals("A")) {
            return true;
        }
        List<String> ids = before.stream().map(Place::id).toList();
        return Collections.frequency(ids, "A") < 2 || ids.containsAll(List.of("B", "C", "D"));
    }
}
