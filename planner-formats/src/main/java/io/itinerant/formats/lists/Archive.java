package io.itinerant.formats.lists;

import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a zip file in memory, within the limit on any input. */
final class Archive {
    private Archive() {}

    /** The entries whose names end so, in the archive's order. */
    static List<byte[]> entries(InputFile file, String ending) {
        List<byte[]> entries = new ArrayList<>();
        long unpacked = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
                if (entry.getName().toLowerCase(Locale.ROOT).endsWith(ending)
                        && !entry.getName().startsWith("__MACOSX/")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] bytes = InputFile.bounded(file.name(), in, unpacked);
                        unpacked += bytes.length;
                        entries.add(bytes);
                    }
                }
            }
        } catch (IOException e) {
            throw new BadInputException(file.name() + ": the zip archive is damaged or cut short");
        }
        return entries;
    }
}
