package io.itinerant.formats.export;

import io.itinerant.core.model.Itinerary;
import java.util.List;

/** A document that holds any number of itineraries. */
public enum ExportFormat {
    ICS,
    GEOJSON,
    GPX;

    public String render(List<Itinerary> itineraries) {
        return switch (this) {
            case ICS -> ICalendar.of(itineraries);
            case GEOJSON -> GeoJson.of(itineraries);
            case GPX -> Gpx.of(itineraries);
        };
    }

    public String mediaType() {
        return switch (this) {
            case ICS -> "text/calendar; charset=utf-8";
            case GEOJSON -> "application/geo+json";
            case GPX -> "application/gpx+xml";
        };
    }
}
