package io.itinerant.formats.feeds;

import static io.itinerant.formats.feeds.DatexElements.find;
import static io.itinerant.formats.feeds.DatexElements.findOutside;

import io.itinerant.core.model.Location;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the coordinates of one DATEX II location. A part that they do not pin down gives no shape. */
final class DatexGeometry {
    /** Their coordinates are those of a whole road, a landmark or a destination. */
    private static final Set<String> ELSEWHERE = Set.of(
            "linearWithinLinearElement",
            "pointAlongLinearElement",
            "supplementaryPositionalDescription",
            "destination");

    private static final String[] OPENLR_LINES = {"firstDirection", "oppositeDirection", "openlrLineLocationReference"};
    /** The matcher finds the road between two points up to this far apart. */
    private static final double MAX_GAP_METERS = 50_000;
    /** An OpenLR offset is measured along a road whose course the feed does not give. */
    private static final double MAX_OFFSET_METERS = 20;

    private DatexGeometry() {}

    static boolean hasOpenLrLine(DocumentNode location) {
        return !find(location, OPENLR_LINES).isEmpty();
    }

    /** The lines or areas of one location, by the most exact of its methods. */
    static List<ClosureShape> extents(DocumentNode location, boolean bothWays) {
        List<ClosureShape> shapes = new ArrayList<>();
        findOutside(ELSEWHERE, location, "gmlLineString").forEach(gml -> shapes.addAll(line(gml(gml), bothWays)));
        for (DocumentNode polygon : findOutside(ELSEWHERE, location, "gmlPolygon")) {
            if (!polygon.declares("interior")) {
                shapes.add(ClosureShape.polygon(gml(polygon.get("exterior"))));
            }
        }
        if (shapes.isEmpty()) {
            findOutside(ELSEWHERE, location, "linearByCoordinates", "extendedLinear", "tpegLinearLocation").stream()
                    .map(linear -> line(endToEnd(linear), bothWays))
                    .filter(line -> !line.isEmpty())
                    .findFirst()
                    .ifPresent(shapes::addAll);
        }
        if (shapes.isEmpty()) {
            find(location, OPENLR_LINES).forEach(openLr -> shapes.addAll(openLrLine(openLr, bothWays)));
            findOutside(ELSEWHERE, location, "openlrPolygonCorners")
                    .forEach(corners -> shapes.add(ClosureShape.polygon(positions(corners))));
        }
        return shapes;
    }

    private static List<Location> endToEnd(DocumentNode linear) {
        DocumentNode line = linear.get("linearByCoordinates").or(linear);
        List<Location> start = positions(line.get("from", "start", "linearCoordinatesStartPoint"));
        List<Location> end = positions(line.get("to", "end", "linearCoordinatesEndPoint"));
        List<Location> points = new ArrayList<>(start);
        inOrder(line.get("intermediate")).forEach(point -> points.addAll(positions(point)));
        points.addAll(end);
        return start.isEmpty() || end.isEmpty() ? List.of() : points;
    }

    private static List<ClosureShape> openLrLine(DocumentNode line, boolean bothWays) {
        if (find(line, "openlrPositiveOffset", "openlrNegativeOffset").stream()
                .anyMatch(offset -> offset.amount() > MAX_OFFSET_METERS)) {
            return List.of();
        }
        return line(
                Stream.of("openlrLocationReferencePoint", "openlrLastLocationReferencePoint")
                        .flatMap(name -> find(line, name).stream())
                        .flatMap(point -> positions(point).stream())
                        .toList(),
                bothWays);
    }

    /** The reference points of an OpenLR point are junctions before and after it. */
    static Stream<Location> point(DocumentNode location) {
        return findOutside(
                        ELSEWHERE,
                        location,
                        "pointByCoordinates",
                        "point",
                        "framedPoint",
                        "openlrPointLocationReference")
                .stream()
                .filter(point -> find(point, "openlrLocationReferencePoint").isEmpty())
                .flatMap(point -> positions(point).stream())
                .limit(1);
    }

    /** It may have no length. */
    static List<ClosureShape> line(List<Location> points, boolean bothWays) {
        boolean joined = IntStream.range(1, points.size())
                .allMatch(i -> points.get(i - 1).metersTo(points.get(i)) <= MAX_GAP_METERS);
        return points.isEmpty() || !joined ? List.of() : List.of(new ClosureShape(points, false, bothWays));
    }

    private static List<Location> positions(DocumentNode parent) {
        List<DocumentNode> pairs = parent.declares("latitude")
                ? List.of(parent)
                : find(parent, "pointCoordinates", "openlrCoordinate", "openlrCoordinates");
        return pairs.stream()
                .map(pair -> Coordinates.location(
                        pair.get("latitude").text(), pair.get("longitude").text(), "latitude"))
                .toList();
    }

    /** Without a name the system is ETRS89, which is within a metre of WGS 84 and has latitude first too. */
    private static List<Location> gml(DocumentNode line) {
        DocumentNode list = line.get("posList");
        DocumentNode system = line.get("srsName").or(list.get("srsName"));
        boolean longitudeFirst = system.word().matches(".*(crs:?84h?|lonlat)");
        if (!longitudeFirst && !system.word().matches("|(wgs84|etrs89)(latlonh?)?|.*(?<!\\d)(4326|4258|4937|4979)")) {
            throw new DocumentException("srsName: \"" + system.text() + "\" is not WGS 84 or ETRS89 in degrees");
        }
        String dimension = line.get("srsDimension").or(list.get("srsDimension")).text();
        if (!dimension.matches("[23]?")) {
            throw new DocumentException("srsDimension: must be 2 or 3");
        } else if (list.text().isEmpty()) {
            throw new DocumentException("posList: is missing");
        }
        return Coordinates.tuples(list.text(), dimension.equals("3") ? 3 : 2, longitudeFirst);
    }

    static List<DocumentNode> inOrder(DocumentNode indexed) {
        return indexed.list().stream()
                .sorted(Comparator.comparingDouble(item -> item.get("index").amount()))
                .toList();
    }
}
