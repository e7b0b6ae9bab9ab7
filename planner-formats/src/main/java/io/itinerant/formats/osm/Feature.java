package io.itinerant.formats.osm;

import io.itinerant.core.model.Location;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * A named element of interest, with its position.
 *
 * @param bounds in degrees, with longitude as x
 * @param outline empty for a node
 * @param signposted whether a stop, car park or sign nearby is named after it
 */
record Feature(
        String id,
        PlaceType type,
        Tags tags,
        Location location,
        Envelope bounds,
        List<Location> outline,
        boolean signposted) {
    static final double METERS_PER_DEGREE = 111_195;

    /** The diagonal of its bounds; 0 for a node. */
    double meters() {
        return new Location(bounds.getMinY(), bounds.getMinX())
                .metersTo(new Location(bounds.getMaxY(), bounds.getMaxX()));
    }

    /** How far its outline reaches from its location. */
    double radiusMeters() {
        return outline.stream().mapToDouble(location::metersTo).max().orElse(0);
    }

    /** Its bounds, widened on every side. */
    Envelope within(double meters) {
        Envelope wider = bounds.copy();
        double degrees = meters / METERS_PER_DEGREE;
        wider.expandBy(degrees / Math.max(0.01, Math.cos(Math.toRadians(location.lat()))), degrees);
        return wider;
    }

    /** This feature, with what only its duplicate knows. */
    Feature absorbing(Feature duplicate) {
        Envelope both = bounds.copy();
        both.expandToInclude(duplicate.bounds);
        return new Feature(
                id,
                type,
                tags.completedBy(duplicate.tags),
                location,
                both,
                Stream.concat(outline.stream(), duplicate.outline.stream()).toList(),
                signposted || duplicate.signposted);
    }

    Feature withSignpost() {
        return new Feature(id, type, tags, location, bounds, outline, true);
    }
}
