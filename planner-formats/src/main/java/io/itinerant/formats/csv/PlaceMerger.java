package io.itinerant.formats.csv;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.formats.text.Printable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the sheets of places by id. They may add to each other, but not disagree. */
final class PlaceMerger {
    private record Draft(Sheet sheet, Row row, Map<ColumnRole, Object> values) {}

    private final CsvSettings settings;
    private final ImportDiagnostics diagnostics;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    PlaceMerger(CsvSettings settings, ImportDiagnostics diagnostics) {
        this.settings = settings;
        this.diagnostics = diagnostics;
    }

    void add(Sheet sheet) {
        PlaceRows rows = new PlaceRows(sheet, settings);
        EnumSet<ColumnRole> used = EnumSet.range(ColumnRole.ID, ColumnRole.MEAL_ON_SITE);
        if (!sheet.columns().containsKey(ColumnRole.VISIT)) {
            used.add(ColumnRole.TIME);
        }
        Column popularity = sheet.columns().get(ColumnRole.POPULARITY);
        if (popularity != null && !popularity.name().startsWith("popular") && settings.popularityMax() == null) {
            diagnostics.notice(sheet.name() + ": reading " + Printable.quoted(popularity.title())
                    + " as popularity from 0 to 10; for five stars, say --popularity-max 5");
        }
        sheet.read(used, diagnostics, row -> join(rows.id(row), new Draft(sheet, row, rows.values(row))));
    }

    private void join(String id, Draft next) {
        Draft first = drafts.putIfAbsent(id, next);
        if (first == null) {
            return;
        }
        next.values().forEach((role, value) -> {
            Object before = first.values().putIfAbsent(role, value);
            if (before != null && !before.equals(value)) {
                throw CellParser.fault(
                        "id",
                        id,
                        "is also at " + first.sheet().where(first.row()) + " with another "
                                + role.name().toLowerCase(Locale.ROOT) + " (" + Printable.quoted(before.toString())
                                + "); each place needs an id of its own");
            }
        });
    }

    List<Place> build() {
        List<Place> places = new ArrayList<>();
        drafts.forEach((id, draft) ->
                diagnostics.attempt(draft.sheet().where(draft.row()), () -> places.add(place(id, draft.values()))));
        return places;
    }

    private Place place(String id, Map<ColumnRole, Object> values) {
        List<String> categories = PlaceRows.categories((String) values.getOrDefault(ColumnRole.CATEGORIES, ""));
        Place.Builder place = Place.builder(settings.region(), id, kind(values.get(ColumnRole.KIND), categories))
                .categories(categories);
        values.forEach((role, value) -> {
            switch (role) {
                case NAME -> place.name((String) value);
                case AREA -> place.area((String) value);
                case HOURS -> place.openingHours((String) value);
                case LOCATION -> place.location((Location) value);
                case POPULARITY -> place.popularity((Double) value);
                case COST -> place.cost((Double) value);
                case VISIT -> place.visitMinutes((Integer) value);
                case WAIT -> place.waitMinutes((Integer) value);
                case MEAL_ON_SITE -> place.mealOnSite((Boolean) value);
                default -> {}
            }
        });
        return place.build();
    }

    private Place.Kind kind(@Nullable Object given, List<String> categories) {
        if (given instanceof Place.Kind kind) {
            return kind;
        }
        return categories.stream()
                .flatMap(category -> PlaceRows.kind(category).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(settings.kind()))
                .orElseThrow(() -> new InvalidFieldException(
                        "kind",
                        (categories.isEmpty() ? "is missing" : ImportDiagnostics.some(categories) + " is no kind")
                                + "; write attraction, restaurant, hotel or waypoint, or give such rows one with"
                                + " --kind"));
    }
}
