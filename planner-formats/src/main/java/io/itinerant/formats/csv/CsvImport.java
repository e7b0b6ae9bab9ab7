package io.itinerant.formats.csv;

import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.ProgressListener;
import io.itinerant.formats.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The places and links of a set of sheets. The order of the files does not matter. */
public record CsvImport(List<Place> places, List<Link> links) {
    /**
     * Reads the sheets, and tells {@code notices} what it left out or took for granted.
     *
     * @throws BadInputException with the faults of all the sheets
     */
    public static CsvImport read(
            List<TextFile> files, CsvSettings settings, Consumer<String> notices, ProgressListener progress) {
        ImportDiagnostics diagnostics = new ImportDiagnostics(notices, progress);
        List<Sheet> sheets = new ArrayList<>();
        files.forEach(file -> diagnostics.attempt(file.name(), () -> sheets.add(SheetParser.parse(file, diagnostics))));
        sheets.sort(
                Comparator.comparing((Sheet sheet) -> PlaceRows.kindOf(sheet).isPresent())
                        .thenComparing(Sheet::name));

        PlaceMerger joined = new PlaceMerger(settings, diagnostics);
        sheets.stream().filter(sheet -> sheet.layout() == Sheet.Layout.PLACES).forEach(joined::add);
        List<Place> places = joined.build();

        LinkMerger ways = new LinkMerger(settings, places, diagnostics);
        sheets.stream()
                .filter(sheet -> sheet.layout() != Sheet.Layout.PLACES)
                .forEach(sheet ->
                        diagnostics.attempt(sheet.name(), new TravelRows(sheet, settings, ways, diagnostics)::read));
        diagnostics.stopIfFailed();
        List<Link> links = ways.build();
        diagnostics.stopIfFailed();

        if (!places.isEmpty() && !links.isEmpty()) {
            noteLooseEnds(places, links, diagnostics);
        }
        return new CsvImport(places, links);
    }

    /** A misspelt id is a junction to the planner, so it would go unseen. */
    private static void noteLooseEnds(List<Place> places, List<Link> links, ImportDiagnostics diagnostics) {
        Set<String> ends = new LinkedHashSet<>();
        links.forEach(link -> ends.addAll(List.of(link.from(), link.to())));
        List<String> unlinked =
                places.stream().map(Place::id).filter(id -> !ends.remove(id)).toList();
        if (!unlinked.isEmpty()) {
            diagnostics.notice("no link reaches or leaves " + ImportDiagnostics.some(unlinked));
        }
        if (!ends.isEmpty()) {
            diagnostics.notice(
                    "these ends of links are no places, and so are junctions: " + ImportDiagnostics.some(ends));
        }
    }
}
