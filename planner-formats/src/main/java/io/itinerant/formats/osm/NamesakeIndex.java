package io.itinerant.formats.osm;

import io.itinerant.core.model.Location;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Stops, car parks and signs. One that is named after a sight shows that people go there, however bare its tags. */
final class NamesakeIndex {
    private static final double NEAR_METERS = 400;

    private final Quadtree index = new Quadtree();

    private record Signpost(String id, Location location, List<Set<String>> names) {}

    void consider(OsmElement element) {
        Tags tags = element.tags();
        Location at = element.location();
        if (at != null
                && tags.has("name")
                && (tags.has("public_transport")
                        || tags.is("highway", "bus_stop")
                        || tags.is("railway", "station", "halt", "tram_stop")
                        || tags.is("amenity", "parking", "ferry_terminal")
                        || tags.is("tourism", "information", "viewpoint"))) {
            index.insert(
                    new Envelope(at.lon(), at.lon(), at.lat(), at.lat()),
                    new Signpost(element.key(), at, NameTokens.of(tags)));
        }
    }

    boolean pointTo(Feature sight) {
        Envelope around = sight.within(NEAR_METERS);
        List<Set<String>> names = NameTokens.of(sight.tags());
        List<?> near = index.query(around);
        return near.stream()
                .map(Signpost.class::cast)
                .anyMatch(sign -> !sign.id().equals(sight.id())
                        && around.contains(
                                sign.location().lon(), sign.location().lat())
                        && NameTokens.contain(sign.names(), names, 1));
    }
}
