package io.itinerant.formats.csv;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what the rows of one sheet say about their places. */
final class PlaceRows {
    /** When no visit in a column is longer than this, its numbers may well be hours. */
    private static final int MAX_HOURS = 8;

    private final Sheet sheet;
    private final CsvSettings settings;
    private final CellParser cells;
    private final Place.@Nullable Kind sheetKind;
    private final @Nullable Column visit;
    private final @Nullable Unit visitUnit;

    PlaceRows(Sheet sheet, CsvSettings settings) {
        this.sheet = sheet;
        this.settings = settings;
        cells = new CellParser(sheet, settings.decimal());
        sheetKind = kindOf(sheet).orElse(null);
        Column length =
                sheet.columns().getOrDefault(ColumnRole.VISIT, sheet.columns().get(ColumnRole.TIME));
        visit = length;
        boolean brief = length != null
                && sheet.rows().stream()
                        .map(row -> row.cell(length.index()))
                        .noneMatch(cell ->
                                cell.matches("\\d{1,9}([.,]\\d{1,9})?") && CellParser.small("", cell) > MAX_HOURS);
        visitUnit = settings.visitUnit() != null || brief ? settings.visitUnit() : Unit.MINUTES;
    }

    /** The kind that the sheet's headers name, as in the paper's tables. */
    static Optional<Place.Kind> kindOf(Sheet sheet) {
        List<Place.Kind> kinds = sheet.columns().values().stream()
                .map(Column::kind)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty();
    }

    String id(Row row) {
        ColumnRole role = sheet.columns().containsKey(ColumnRole.ID) ? ColumnRole.ID : ColumnRole.NAME;
        String id = sheet.text(row, role);
        if (id.isEmpty()) {
            throw new InvalidFieldException(role == ColumnRole.ID ? "id" : "name", "is required");
        }
        return CellParser.id(id);
    }

    /** The values that the row gives. A location is under {@code LOCATION} and a kind under {@code KIND}. */
    Map<ColumnRole, Object> values(Row row) {
        Map<ColumnRole, Object> values = new EnumMap<>(ColumnRole.class);
        sheet.columns().forEach((role, column) -> {
            String cell = row.cell(column.index());
            if (role == ColumnRole.NAME ? !cell.isEmpty() : !CellParser.absent(cell)) {
                read(column, cell, values);
            }
        });
        if (visit != null && !CellParser.absent(row.cell(visit.index()))) {
            String cell = row.cell(visit.index());
            values.put(ColumnRole.VISIT, minutes(visit, cell, cell.equals("0") ? Unit.MINUTES : visitUnit));
        }
        Object lat = values.remove(ColumnRole.LAT);
        Object lon = values.remove(ColumnRole.LON);
        if (lat instanceof Double north && lon instanceof Double east) {
            values.put(ColumnRole.LOCATION, new Location(north, east));
        } else if (lat != null || lon != null) {
            throw new InvalidFieldException(lat == null ? "lat" : "lon", "is required, as the other one is given");
        }
        if (values.remove(ColumnRole.TYPE) instanceof String type) {
            Optional<Place.Kind> kind = kind(type);
            if (kind.isPresent() && !values.containsKey(ColumnRole.KIND)) {
                values.put(ColumnRole.KIND, kind.get());
            } else {
                values.merge(ColumnRole.CATEGORIES, type, (others, one) -> others + ";" + one);
            }
        }
        if (sheetKind != null) {
            values.putIfAbsent(ColumnRole.KIND, sheetKind);
        }
        return values;
    }

    private void read(Column column, String cell, Map<ColumnRole, Object> values) {
        String title = column.title();
        if (column.role() == ColumnRole.LOCATION
                && column.name().equals("location")
                && cell.matches("(?s).*\\p{L}{2}.*")) {
            values.putIfAbsent(ColumnRole.AREA, cell);
            return;
        }
        Object value =
                switch (column.role()) {
                    case NAME, AREA, HOURS, TYPE, CATEGORIES -> cell;
                    case KIND ->
                        kind(cell)
                                .orElseThrow(() -> CellParser.fault(
                                        title, cell, "must be attraction, restaurant, hotel or waypoint"));
                    case LAT, LON -> CellParser.small(title, cell.replace("°", ""));
                    case LOCATION -> sheet.columns().containsKey(ColumnRole.LAT) ? null : location(title, cell);
                    case POPULARITY -> popularity(title, cell);
                    case COST -> cells.money(title, cell);
                    case WAIT -> minutes(column, cell, Unit.MINUTES);
                    case MEAL_ON_SITE -> CellParser.truth(title, cell);
                    default -> null;
                };
        if (value != null) {
            values.put(column.role(), value);
        }
    }

    private int minutes(Column column, String cell, @Nullable Unit otherwise) {
        Unit unit = column.unit() == null ? otherwise : column.unit();
        String advice = "say --visit-unit minutes or --visit-unit hours";
        return (int) Math.rint(
                cells.measure(column.title(), cell, unit, true, advice).value() / 60);
    }

    private double popularity(String title, String cell) {
        Double max = settings.popularityMax();
        double value = max != null && max >= 1000 ? cells.number(title, cell) : CellParser.small(title, cell);
        if (value > (max == null ? 10 : max)) {
            throw CellParser.fault(
                    title,
                    cell,
                    "is above " + (max == null ? "10" : max.toString())
                            + "; give the top of the scale with --popularity-max");
        }
        return max == null ? value : value * 10 / max;
    }

    private static Location location(String title, String cell) {
        String[] parts = cell.replaceAll("[()]", "").split("\\s*;\\s*|,?\\s+|,(?=[^,]*\\.)", -1);
        if (parts.length != 2 || !parts[0].matches("[-+]?\\d.*")) {
            throw CellParser.fault(title, cell, "must be a latitude and a longitude, such as 35.898, 14.513");
        }
        return new Location(CellParser.small(title, parts[0]), CellParser.small(title, parts[1]));
    }

    static List<String> categories(String cell) {
        return Arrays.stream(cell.split("[;,|、，\\n]"))
                .map(name -> name.replaceAll("^[\\s\\[\"']+|[\\s\\]\"']+$", ""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    static Optional<Place.Kind> kind(String cell) {
        return Optional.ofNullable(
                switch (Column.plain(cell)) {
                    case "attraction", "attractions", "a", "sight", "sights", "景點" -> Place.Kind.ATTRACTION;
                    case "restaurant", "restaurants", "r", "餐廳" -> Place.Kind.RESTAURANT;
                    case "hotel", "hotels", "h", "accommodation", "lodging", "飯店", "旅館" -> Place.Kind.HOTEL;
                    case "waypoint", "waypoints", "st", "start", "station", "home", "junction" -> Place.Kind.WAYPOINT;
                    default -> null;
                });
    }
}
