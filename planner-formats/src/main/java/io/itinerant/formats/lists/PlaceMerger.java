package io.itinerant.formats.lists;

import io.itinerant.core.model.Place;
import io.itinerant.formats.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the sheets of places: by id, where rows may not disagree, and by name and spot, where the first one counts. */
final class PlaceMerger {
    private final ListSettings settings;
    private final ImportDiagnostics diagnostics;
    private final boolean linked;
    private final Map<String, PlaceDraft> drafts = new LinkedHashMap<>();
    /** The places that other ids were merged into. */
    private final Map<String, PlaceDraft> aliases = new HashMap<>();

    private final Map<String, List<PlaceDraft>> namesakes = new HashMap<>();

    /** {@code linked} says whether there are sheets of travel times too. */
    PlaceMerger(ListSettings settings, boolean linked, ImportDiagnostics diagnostics) {
        this.settings = settings;
        this.linked = linked;
        this.diagnostics = diagnostics;
    }

    void add(Sheet sheet) {
        PlaceRows rows = new PlaceRows(sheet, settings, diagnostics);
        Column popularity = sheet.columns().get(ColumnRole.POPULARITY);
        if (popularity != null
                && !Column.plain(popularity.title()).contains("popular")
                && settings.popularityMax() == null) {
            diagnostics.notice(sheet.name() + ": reading " + Printable.quoted(popularity.title())
                    + " as popularity from 0 to 10; for five stars, say --popularity-max 5");
        }
        sheet.read(rows.used(), diagnostics, row -> add(rows.draft(row)));
    }

    private void add(PlaceDraft next) {
        PlaceDraft first = drafts.getOrDefault(next.id(), aliases.get(next.id()));
        Optional<PlaceDraft> twin = twinOf(next);
        boolean taken = first != null && isAnother(first, next);
        if (twin.isPresent() && (first == null || taken || first.equals(twin.get()))) {
            merge(twin.get(), next);
        } else if (first == null) {
            keep(next);
        } else if (taken) {
            String id = IntStream.iterate(2, n -> n + 1)
                    .mapToObj(n -> next.id() + " (" + n + ")")
                    .filter(free -> !drafts.containsKey(free))
                    .findFirst()
                    .orElseThrow();
            diagnostics.notice(next.where() + ": another place has this id at " + first.where()
                    + ", so this one has the id " + Printable.quoted(id));
            keep(next.withId(id));
        } else {
            join(first, next);
        }
    }

    /** Whether one id stands for two places: namesakes, or the rows of two lists that each count from 1. */
    private boolean isAnother(PlaceDraft first, PlaceDraft next) {
        return first.isLocated()
                && next.isLocated()
                && (!next.ownId()
                        || (mayMerge(first, next)
                                && first.differsIn(ColumnRole.NAME, next)
                                && first.differsIn(ColumnRole.LOCATION, next)));
    }

    /** What one sheet tells apart, or a link may name, stays apart. */
    private boolean mayMerge(PlaceDraft first, PlaceDraft next) {
        return !linked && !first.sheet().name().equals(next.sheet().name());
    }

    private Optional<PlaceDraft> twinOf(PlaceDraft next) {
        return namesakes.getOrDefault(next.plainName(), List.of()).stream()
                .filter(first -> mayMerge(first, next) || !(next.ownId() || first.differsIn(ColumnRole.NAME, next)))
                .filter(next::isSameSpot)
                .findFirst();
    }

    private void keep(PlaceDraft draft) {
        drafts.put(draft.id(), draft);
        if (!draft.plainName().isEmpty()) {
            namesakes
                    .computeIfAbsent(draft.plainName(), name -> new ArrayList<>())
                    .add(draft);
        }
    }

    private void merge(PlaceDraft first, PlaceDraft next) {
        aliases.putIfAbsent(next.id(), first);
        next.values()
                .forEach((role, value) -> first.values()
                        .merge(
                                role,
                                value,
                                (kept, other) -> role == ColumnRole.CATEGORIES ? kept + ";" + other : kept));
        diagnostics.notice(next.where() + ": merged into " + Printable.quoted(first.id()) + " of " + first.where()
                + ", whose values count where they differ");
    }

    private static void join(PlaceDraft first, PlaceDraft next) {
        next.values().forEach((role, value) -> {
            Object before = first.values().getOrDefault(role, value);
            if (!before.equals(value)) {
                throw CellParser.fault(
                        "id",
                        next.id(),
                        "is also at " + first.where() + " with another " + role.field() + " ("
                                + Printable.quoted(before.toString()) + "); each place needs an id of its own");
            }
        });
        first.values().putAll(next.values());
    }

    List<Place> build() {
        boolean required = settings.locations() == ListSettings.Locations.REQUIRED
                || (settings.locations() == ListSettings.Locations.UNLESS_LINKED && !linked);
        Map<String, List<PlaceDraft>> bySheet = drafts.values().stream()
                .collect(Collectors.groupingBy(draft -> draft.sheet().name(), LinkedHashMap::new, Collectors.toList()));
        List<Place> places = new ArrayList<>();
        bySheet.values().forEach(own -> {
            if (own.stream().noneMatch(PlaceDraft::isLocated) && (required || !linked)) {
                String why = noCoordinates(own.get(0).sheet());
                if (required) {
                    diagnostics.refuse(why);
                    return;
                }
                diagnostics.notice(why);
            }
            own.forEach(draft -> diagnostics.attempt(draft.where(), () -> {
                if (required && !draft.isLocated()) {
                    throw CellParser.fault("place", draft.id(), "has no lat and lon");
                }
                places.add(draft.place(settings.region(), settings.kind()));
            }));
        });
        return places;
    }

    private static String noCoordinates(Sheet sheet) {
        boolean takeout = sheet.header().cells().containsAll(List.of("Title", "URL"));
        return sheet.name() + ": has no coordinates"
                + (takeout
                        ? ", like all of Google Takeout's CSV lists; give import places its \"Saved Places.json\", or"
                                + " the list's KML from My Maps"
                        : "; lat and lon are missing. Add them, name them with --column lat=HEADER --column lon=HEADER,"
                                + " add a sheet of travel times, or say --travel links if the links come from elsewhere");
    }
}
