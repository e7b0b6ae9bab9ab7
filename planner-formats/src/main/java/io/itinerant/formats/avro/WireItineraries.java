package io.itinerant.formats.avro;

import io.itinerant.core.model.Itinerary;
import io.itinerant.schemas.ItineraryRecord;

/** Turns itineraries into output records and back. */
public final class WireItineraries {
    private static final RecordMapping<Itinerary> MAPPING =
            new RecordMapping<>(Itinerary.class, ItineraryRecord.getClassSchema());

    private WireItineraries() {}

    public static ItineraryRecord toWire(Itinerary itinerary) {
        return (ItineraryRecord) MAPPING.toWire(itinerary);
    }

    /** Throws {@link InvalidFieldException} if the record holds a symbol that only a newer version knows. */
    public static Itinerary toDomain(ItineraryRecord wire) {
        return MAPPING.toDomain(wire);
    }
}
