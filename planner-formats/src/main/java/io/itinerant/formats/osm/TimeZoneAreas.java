package io.itinerant.formats.osm;

import io.itinerant.core.model.Location;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The areas of the boundaries that have a {@code timezone} tag. */
final class TimeZoneAreas {
    private record Area(ZoneId zone, double size, IndexedPointInAreaLocator locator) {
        boolean covers(Location location) {
            return locator.locate(coordinate(location)) != org.locationtech.jts.geom.Location.EXTERIOR;
        }
    }

    private static final Set<String> NAMES = Set.copyOf(ZoneId.getAvailableZoneIds());

    private final List<Area> areas = new ArrayList<>();

    static Optional<ZoneId> named(String name) {
        return Optional.of(name).filter(NAMES::contains).map(ZoneId::of);
    }

    /** Only closed rings count: a line that the extract cuts off does not say which side is inside. */
    void add(String name, List<List<Location>> lines) {
        Polygonizer rings = new Polygonizer();
        lines.stream()
                .filter(line -> line.size() > 1)
                .map(line -> line.stream().map(TimeZoneAreas::coordinate).toArray(Coordinate[]::new))
                .forEach(line -> rings.add(new GeometryFactory().createLineString(line)));
        for (Object ring : rings.getPolygons()) {
            Geometry area = (Geometry) ring;
            named(name)
                    .ifPresent(zone -> areas.add(new Area(zone, area.getArea(), new IndexedPointInAreaLocator(area))));
        }
    }

    /** That of the smallest area around the location. */
    Optional<ZoneId> at(Location location) {
        return areas.stream()
                .filter(area -> area.covers(location))
                .min(Comparator.comparingDouble(Area::size))
                .map(Area::zone);
    }

    private static Coordinate coordinate(Location location) {
        return new Coordinate(location.lon(), location.lat());
    }
}
