package io.itinerant.routing.roads;

import io.itinerant.core.model.Location;
import java.util.DoubleSummaryStatistics;
import org.locationtech.jts.geom.Envelope;

/** What cannot be crossed on the way from a place to its road: water, railways and motorways. Immutable. */
final class Barriers {
    /** The edge of water. To cross one is to step ashore or onto a pier, and only two mean water in between. */
    static final int SHORE = 0;

    static final int RAILWAY = 1;
    static final int OTHER = 2;

    /** Lines this near to each other, or to an end of the way, are not told apart from it. */
    private static final double SAME_METERS = 2;

    /** A point this near a track is a station, whose ways out a map may lack. */
    private static final double PLATFORM_METERS = 6;

    private final int[] first;
    private final int[] kind;
    private final int[] lat;
    private final int[] lon;
    private final BoxTree boxes;

    Barriers(Columns columns) {
        first = columns.get("barrier first");
        kind = columns.get("barrier kind");
        lat = columns.get("barrier lat");
        lon = columns.get("barrier lon");
        boxes = new BoxTree(columns.get("barrier items"), columns.get("barrier boxes"));
    }

    /** Whether one lies on the straight way from a site to a point of a road. */
    boolean part(Location site, Location road) {
        LocalProjection plane = new LocalProjection(site);
        Envelope box = plane.around(PLATFORM_METERS);
        box.expandToInclude(road.lon(), road.lat());
        double length = site.metersTo(road);
        DoubleSummaryStatistics shores = new DoubleSummaryStatistics();
        boolean railway = false;
        boolean station = false;
        for (int line : boxes.in(box)) {
            for (int point = first[line] + 1; point < first[line + 1]; point++) {
                Location a = RoadGraph.location(lat[point - 1], lon[point - 1]);
                Location b = RoadGraph.location(lat[point], lon[point]);
                station |= kind[line] == RAILWAY && plane.metersTo(a, b) <= PLATFORM_METERS;
                double at = length * plane.shareAtCrossing(road, a, b);
                if (at > SAME_METERS && at < length - SAME_METERS) {
                    switch (kind[line]) {
                        case SHORE -> shores.accept(at);
                        case RAILWAY -> railway = true;
                        default -> {
                            return true;
                        }
                    }
                }
            }
        }
        return (railway && !station) || shores.getMax() - shores.getMin() > SAME_METERS;
    }
}
