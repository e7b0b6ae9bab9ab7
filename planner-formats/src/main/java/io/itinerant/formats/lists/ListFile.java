package io.itinerant.formats.lists;

import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.FileFormat;
import io.itinerant.formats.text.InputFile;
import io.itinerant.formats.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Picks the reader for a file by its content. */
final class ListFile {
    private ListFile() {}

    static List<Sheet> sheetsOf(
            InputFile file, Function<InputFile, TextFile> decoder, Headers headers, ImportDiagnostics diagnostics) {
        FileFormat format = FileFormat.of(file.bytes());
        return switch (format) {
            case CSV, UNKNOWN -> List.of(SheetParser.parse(decoder.apply(file), headers, diagnostics));
            case GEOJSON, KML, GPX, OTHER_DOCUMENT -> List.of(MapFile.parse(decoder.apply(file), headers, diagnostics));
            case KMZ -> {
                byte[] kml = Archive.entries(file, ".kml").stream()
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(file.name() + ": the archive holds no KML file"));
                yield List.of(MapFile.parse(decoder.apply(new InputFile(file.name(), kml)), headers, diagnostics));
            }
            case XLSX -> workbook(file, headers, diagnostics);
            default -> throw format.refusal(file.name());
        };
    }

    /** A workbook may also hold notes, or sheets that were never filled in. */
    private static List<Sheet> workbook(InputFile file, Headers headers, ImportDiagnostics diagnostics) {
        List<Sheet> sheets = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        Workbook.sheetsOf(file, diagnostics).forEach((name, rows) -> {
            Optional<Sheet> sheet = SheetParser.parse(name, rows, headers, diagnostics);
            sheet.ifPresent(sheets::add);
            if (sheet.isEmpty() && rows.stream().anyMatch(row -> row.width() > 0)) {
                unread.add(SheetParser.noHeader(name, List.of(rows), headers));
            }
        });
        if (sheets.isEmpty()) {
            throw new BadInputException(unread.isEmpty() ? List.of(file.name() + ": is empty") : unread);
        }
        unread.forEach(why -> diagnostics.notice(why + ". The sheet is left out"));
        return sheets;
    }
}
