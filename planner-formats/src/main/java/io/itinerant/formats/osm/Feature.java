package io.itinerant.formats.osm;

import io.itinerant.core.model.Location;
import org.locationtech.jts.geom.Envelope;

/**
 * A named element of interest, with its position.
 *
 * @param bounds in degrees, with longitude as x
 * @param signposted whether a stop, car park or sign nearby is named after it
 */
record Feature(String id, PlaceType type, Tags tags, Location location, Envelope bounds, boolean signposted) {
    static final double METERS_PER_DEGREE = 111_195;

    /** The diagonal of its bounds; 0 for a node. */
    double meters() {
        return new Location(bounds.getMinY(), bounds.getMinX())
                .metersTo(new Location(bounds.getMaxY(), bounds.getMaxX()));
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
                id, type, tags.completedBy(duplicate.tags), location, both, signposted || duplicate.signposted);
    }

    Feature withSignpost() {
        return new Feature(id, type, tags, location, bounds, true);
    }
}
