package io.itinerant.formats.osm;

import com.graphhopper.reader.ReaderElement;
import io.itinerant.core.model.Location;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A node, way or relation.
 *
 * @param location a node's, or the centre that Overpass gives a way or relation
 * @param nodes a way's points, or a relation's member nodes
 * @param ways a relation's member ways, without its holes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and there are millions.
record OsmElement(
        ReaderElement.Type type,
        long id,
        Tags tags,
        @Nullable Location location,
        long[] nodes,
        long[] ways) {
    /** Such as {@code way/12}, which is also its path on openstreetmap.org. */
    String key() {
        return type.name().toLowerCase(Locale.ROOT) + "/" + id;
    }
}
