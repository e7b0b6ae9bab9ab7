package io.itinerant.formats.lists;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.formats.lists.CellParser.Measure;
import io.itinerant.formats.text.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins travel values into links. One sheet may give a link's time and another its length. */
final class LinkMerger {
    private static final class Draft {
        final String where;
        final String from;
        final String to;

        /** Whether the value came from a matrix or is a distance: such tables are often filled on one side only. */
        boolean symmetric = true;

        @Nullable
        Boolean bothWays;

        @Nullable
        Double seconds;

        @Nullable
        Double meters;

        Draft(String where, String from, String to) {
            this.where = where;
            this.from = from;
            this.to = to;
        }
    }

    private final ListSettings settings;
    private final ImportDiagnostics diagnostics;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, List<String>> idsByName = new HashMap<>();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    LinkMerger(ListSettings settings, List<Place> places, ImportDiagnostics diagnostics) {
        this.settings = settings;
        this.diagnostics = diagnostics;
        for (Place place : places) {
            ids.add(place.id());
            idsByName.computeIfAbsent(place.label(), name -> new ArrayList<>()).add(place.id());
        }
    }

    /** An empty {@code id} stands for the default one. */
    void add(Sheet sheet, Row row, String id, String start, String end, Measure measure, @Nullable Boolean bothWays) {
        String from = resolve("from", CellParser.id(start));
        String to = resolve("to", CellParser.id(end));
        if (from.equals(to)) {
            return;
        }
        String key = id.isEmpty() ? Link.defaultId(from, to) : id;
        Draft draft = drafts.computeIfAbsent(key, unused -> new Draft(sheet.where(row), from, to));
        Double before = measure.isTime() ? draft.seconds : draft.meters;
        if ((before != null && before != measure.value()) || !draft.from.equals(from) || !draft.to.equals(to)) {
            throw CellParser.fault("link", key, "is also at " + draft.where + " with another value");
        }
        if (measure.isTime()) {
            draft.seconds = measure.value();
            draft.symmetric = sheet.layout() == Sheet.Layout.MATRIX;
        } else {
            draft.meters = measure.value();
        }
        if (bothWays != null) {
            draft.bothWays = bothWays;
        }
    }

    private String resolve(String field, String label) {
        if (label.isEmpty()) {
            throw new InvalidFieldException(field, "is required");
        }
        List<String> named = ids.contains(label) ? List.of(label) : idsByName.getOrDefault(label, List.of(label));
        if (named.size() > 1) {
            throw CellParser.fault(field, label, "is the name of " + ImportDiagnostics.some(named) + "; use the id");
        }
        return named.get(0);
    }

    List<Link> build() {
        Set<List<String>> pairs = new HashSet<>();
        drafts.values().forEach(draft -> pairs.add(List.of(draft.from, draft.to)));
        boolean half = settings.bothWays() == null
                && !drafts.isEmpty()
                && drafts.values().stream().noneMatch(d -> d.bothWays != null || pairs.contains(List.of(d.to, d.from)));
        boolean mirror = half
                ? drafts.values().stream().allMatch(draft -> draft.symmetric)
                : Boolean.TRUE.equals(settings.bothWays());
        if (half) {
            diagnostics.notice("no link is given in both directions, so "
                    + (mirror
                            ? "each serves both; --one-way keeps them as written"
                            : "there is no way back along any; --both-ways adds it"));
        }
        List<Link> links = new ArrayList<>();
        drafts.forEach((id, draft) -> {
            double seconds = seconds(draft);
            double meters = draft.meters == null ? 0 : Math.round(draft.meters * 1000) / 1000.0;
            boolean both =
                    draft.bothWays == null ? mirror && !pairs.contains(List.of(draft.to, draft.from)) : draft.bothWays;
            diagnostics.attempt(
                    draft.where,
                    () -> links.add(new Link(
                            settings.region(), id, draft.from, draft.to, (int) Math.rint(seconds), meters, both)));
        });
        return links;
    }

    private double seconds(Draft draft) {
        Double speed = settings.speed();
        if (draft.seconds != null) {
            return draft.seconds;
        } else if (speed == null || draft.meters == null) {
            throw new BadInputException(
                    draft.where + ": the link from " + ImportDiagnostics.some(List.of(draft.from)) + " to "
                            + ImportDiagnostics.some(List.of(draft.to))
                            + " has a distance and no time; give a speed in km/h, such as"
                            + " --speed 40");
        }
        return draft.meters * 3.6 / speed;
    }
}
