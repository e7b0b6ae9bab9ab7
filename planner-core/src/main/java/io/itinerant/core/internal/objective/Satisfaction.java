package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Place;
import io.itinerant.core.model.TripRequest;

/** What the traveller gets out of each stop, as a negative charge. */
record Satisfaction(TripRequest request) implements StopTerm {
    static final String NAME = "satisfaction";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double charge(Place place, long start) {
        return minCharge(place);
    }

    @Override
    public long nextStep(Place place, long start) {
        return Long.MAX_VALUE;
    }

    @Override
    public double minCharge(Place place) {
        return -request.satisfaction(place);
    }
}
