package io.itinerant.formats.lists;

import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.InputFile;
import io.itinerant.formats.text.ProgressListener;
import io.itinerant.formats.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The places and links of a set of sheets. The order of the files does not matter. */
public record ListImport(List<Place> places, List<Link> links) {
    /**
     * Reads the sheets, and tells {@code notices} what it left out or took for granted.
     *
     * @throws BadInputException with the faults of all the sheets
     */
    public static ListImport read(
            List<InputFile> files,
            Function<InputFile, TextFile> decoder,
            ListSettings settings,
            Consumer<String> notices,
            ProgressListener progress) {
        ImportDiagnostics diagnostics = new ImportDiagnostics(notices, progress, settings.lenient());
        Headers headers = new Headers(settings.columns());
        List<Sheet> sheets = new ArrayList<>();
        for (InputFile file : files) {
            diagnostics.attempt(
                    file.name(), () -> sheets.addAll(ListFile.sheetsOf(file, decoder, headers, diagnostics)));
        }
        if (!settings.columns().isEmpty()) {
            diagnostics.stopIfFailed();
            headers.requireAllIn(sheets);
        }
        sheets.sort(
                Comparator.comparing((Sheet sheet) -> PlaceRows.kindOf(sheet).isPresent())
                        .thenComparing(Sheet::name));

        PlaceMerger joined = new PlaceMerger(settings, !sheets.stream().allMatch(Sheet::holdsPlaces), diagnostics);
        sheets.stream().filter(Sheet::holdsPlaces).forEach(joined::add);
        List<Place> places = joined.build();

        LinkMerger ways = new LinkMerger(settings, places, diagnostics);
        sheets.stream()
                .filter(sheet -> !sheet.holdsPlaces())
                .forEach(sheet ->
                        diagnostics.attempt(sheet.name(), new TravelRows(sheet, settings, ways, diagnostics)::read));
        diagnostics.stopIfFailed();
        List<Link> links = ways.build();
        diagnostics.stopIfFailed();

        BadInputException.require(
                !(places.isEmpty() && links.isEmpty() && diagnostics.hasBadRows()), "every row was left out");
        if (!places.isEmpty() && !links.isEmpty()) {
            noteLooseEnds(places, links, diagnostics);
        }
        return new ListImport(places, links);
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
