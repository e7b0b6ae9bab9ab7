package io.itinerant.formats.lists;

import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import io.itinerant.formats.text.DocumentParser;
import io.itinerant.formats.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the points of GeoJSON, KML or GPX as the rows of a sheet, whose columns are their properties. */
final class MapFile {
    /** Where Google Takeout has no point for a saved place, its link may hold one. */
    private static final Pattern LINKED_POINT = Pattern.compile("[?&]q=(-?\\d+\\.\\d+),(-?\\d+\\.\\d+)");

    private final String name;
    private final ImportDiagnostics diagnostics;
    /** Each title as it was first written, by its plain form. */
    private final Map<String, String> titles = new LinkedHashMap<>();
    /** By their number among the file's features. */
    private final Map<Integer, Map<String, String>> points = new LinkedHashMap<>();

    private int features;
    private int lines;
    private int areas;

    private MapFile(String name, ImportDiagnostics diagnostics) {
        this.name = name;
        this.diagnostics = diagnostics;
    }

    static Sheet parse(TextFile file, Headers headers, ImportDiagnostics diagnostics) {
        MapFile map = new MapFile(file.name(), diagnostics);
        try {
            DocumentNode document = DocumentParser.parse(file.text());
            map.kml(document.get("kml"), "");
            map.gpx(document.get("gpx"));
            document.get("features").or(document).list().stream()
                    .filter(feature -> feature.declares("geometry"))
                    .forEach(map::geoJson);
        } catch (DocumentException e) {
            throw new BadInputException(file.name() + ": " + e.getMessage());
        }
        return map.sheet(headers);
    }

    private void geoJson(DocumentNode feature) {
        Map<String, String> values = next();
        DocumentNode geometry = feature.get("geometry");
        DocumentNode position = geometry.get("coordinates");
        if (geometry.get("type").word().contains("line")) {
            lines++;
            return;
        }
        properties("", feature.get("properties"), values);
        // A number is only the feature's place in its own file.
        if (!feature.get("id").text().matches("\\d*")) {
            put(values, "id", feature.get("id").text());
        }
        Matcher linked = LINKED_POINT.matcher(
                feature.get("properties").get("google_maps_url").text());
        List<List<String>> positions = positions(position);
        if (positions.isEmpty() || positions.get(0).stream().allMatch(degrees -> degrees.matches("0|0\\.0*"))) {
            positions = linked.find() ? List.of(List.of(linked.group(2), linked.group(1))) : List.of();
            if (!positions.isEmpty()) {
                put(values, "location.name", linked.group(1) + ", " + linked.group(2));
            }
        }
        locate(values, positions);
    }

    private static List<List<String>> positions(DocumentNode coordinates) {
        List<DocumentNode> parts = coordinates.list();
        if (!parts.isEmpty() && parts.get(0).json().isArray()) {
            return parts.stream().flatMap(part -> positions(part).stream()).toList();
        }
        return parts.isEmpty()
                ? List.of()
                : List.of(parts.stream().map(DocumentNode::text).toList());
    }

    private void properties(String prefix, DocumentNode object, Map<String, String> values) {
        object.json().properties().forEach(field -> {
            DocumentNode value = new DocumentNode(field.getValue());
            if (field.getValue().isObject()) {
                properties(prefix + field.getKey() + ".", value, values);
            } else {
                put(
                        values,
                        prefix + field.getKey(),
                        value.list().stream().map(DocumentNode::text).collect(Collectors.joining(";")));
            }
        });
    }

    /** {@code type} is the name of the nearest folder that names a kind of place, such as "Hotels". */
    private void kml(DocumentNode container, String type) {
        for (DocumentNode placemark : container.get("Placemark").list()) {
            placemark(placemark, type);
        }
        for (String element : List.of("Document", "Folder")) {
            for (DocumentNode folder : container.get(element).list()) {
                String title = folder.get("name").text();
                kml(folder, PlaceRows.kind(title).isPresent() ? title : type);
            }
        }
    }

    private void placemark(DocumentNode placemark, String type) {
        Map<String, String> values = next();
        DocumentNode shapes = placemark.get("MultiGeometry").or(placemark);
        DocumentNode shape = shapes.get("Point", "Polygon");
        if (!shape.isPresent()
                && shapes.get("LineString", "LinearRing", "Track", "MultiTrack").isPresent()) {
            lines++;
            return;
        }
        put(values, "name", placemark.get("name").text());
        DocumentNode data = placemark.get("ExtendedData");
        for (DocumentNode field : data.get("Data").list()) {
            put(values, field.get("name").text(), field.get("value").text());
        }
        for (DocumentNode field : data.get("SchemaData").items("SimpleData")) {
            put(values, field.get("name").text(), field.text());
        }
        if (!type.isEmpty()) {
            put(values, "kind", type);
        }
        locate(
                values,
                shape.json().findValues("coordinates").stream()
                        .flatMap(text -> Arrays.stream(text.asText()
                                .strip()
                                .replaceAll("\\s*,\\s*", ",")
                                .split("\\s+")))
                        .map(tuple -> List.of(tuple.split(",", -1)))
                        .toList());
    }

    private void gpx(DocumentNode gpx) {
        lines += gpx.get("trk").list().size() + gpx.get("rte").list().size();
        for (DocumentNode waypoint : gpx.get("wpt").list()) {
            Map<String, String> values = next();
            for (String field : List.of("name", "type", "lat", "lon")) {
                put(values, field, waypoint.get(field).text());
            }
        }
    }

    private Map<String, String> next() {
        return points.computeIfAbsent(++features, number -> new HashMap<>());
    }

    private void put(Map<String, String> values, String title, String value) {
        titles.putIfAbsent(Column.plain(title), title);
        values.merge(Column.plain(title), value, (first, later) -> first.isEmpty() ? later : first);
    }

    /** A position is a longitude and a latitude. Of several, the middle counts. It overrules any property. */
    private void locate(Map<String, String> values, List<List<String>> positions) {
        areas += positions.size() > 1 ? 1 : 0;
        for (int axis = 0; axis < 2 && !positions.isEmpty(); axis++) {
            int index = axis;
            String title = axis == 0 ? "lon" : "lat";
            values.remove(title);
            put(
                    values,
                    title,
                    middle(positions.stream()
                            .map(position -> index < position.size() ? position.get(index) : "")
                            .toList()));
        }
    }

    /** What is no number is passed on, to be refused with its row. */
    private static String middle(List<String> degrees) {
        return degrees.stream()
                .filter(text -> !text.matches("[-+]?\\d+\\.?\\d*([eE]-?\\d+)?"))
                .findFirst()
                .orElseGet(() -> {
                    DoubleSummaryStatistics range =
                            degrees.stream().mapToDouble(Double::parseDouble).summaryStatistics();
                    // An area across the antimeridian has its middle at neither end's mean.
                    return Double.toString(
                            range.getMax() - range.getMin() > 180
                                    ? range.getMax()
                                    : (range.getMin() + range.getMax()) / 2);
                });
    }

    private Sheet sheet(Headers headers) {
        points.values().removeIf(Map::isEmpty);
        if (points.isEmpty()) {
            throw new BadInputException(name + ": holds no points" + (lines > 0 ? ", only lines" : "")
                    + "; export the places themselves, not a route or a link to them");
        }
        if (lines > 0) {
            diagnostics.notice(name + ": ignoring the lines and tracks: " + lines);
        }
        if (areas > 0) {
            diagnostics.notice(name + ": areas, each placed at its middle: " + areas);
        }
        List<Row> table = new ArrayList<>(List.of(new Row(0, List.copyOf(titles.values()))));
        points.forEach((number, values) -> table.add(new Row(
                        number,
                        titles.keySet().stream()
                                .map(title -> values.getOrDefault(title, ""))
                                .toList())
                .tidied()));
        return Sheet.of(name, ',', Sheet.Layout.POINTS, table, headers);
    }
}
