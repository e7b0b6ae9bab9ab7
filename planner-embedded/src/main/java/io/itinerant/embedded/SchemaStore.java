package io.itinerant.embedded;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The embedded registry's schemas, in one JSON file. An id is on disk before anyone is told it. Thread-safe. */
final class SchemaStore {
    private static final int FORMAT = 1;

    private final ObjectMapper json = new ObjectMapper();
    private final Path file;
    private List<Version> versions;

    /** One schema under one subject. A schema has the same id under every subject. */
    record Version(String subject, int version, int id, String schema) {
        UUID guid() {
            return UUID.nameUUIDFromBytes(schema.getBytes(StandardCharsets.UTF_8));
        }
    }

    record Contents(int format, List<Version> versions) {}

    SchemaStore(Path file) {
        this.file = file;
        try {
            Contents contents = Files.exists(file)
                    ? json.readValue(file.toFile(), Contents.class)
                    : new Contents(FORMAT, List.of());
            if (contents == null || contents.format() != FORMAT || contents.versions() == null) {
                throw new StartupException(file + " is in a format that this version does not know.");
            }
            versions = List.copyOf(contents.versions());
        } catch (IOException e) {
            throw new StartupException(
                    "Cannot read the schemas in " + file + ". Restore it, or start with an empty --data.", e);
        }
    }

    synchronized List<Version> all() {
        return versions;
    }

    /** Oldest first. */
    List<Version> of(String subject) {
        return all().stream()
                .filter(version -> version.subject().equals(subject))
                .toList();
    }

    Optional<Version> find(Predicate<Version> wanted) {
        return all().stream().filter(wanted).findFirst();
    }

    synchronized Version register(String subject, String schema) throws IOException {
        Optional<Version> known =
                find(old -> old.subject().equals(subject) && old.schema().equals(schema));
        if (known.isPresent()) {
            return known.get();
        }
        int nextId = versions.stream().mapToInt(Version::id).max().orElse(0) + 1;
        int id = find(old -> old.schema().equals(schema)).map(Version::id).orElse(nextId);
        Version added = new Version(subject, of(subject).size() + 1, id, schema);
        List<Version> grown = Stream.concat(versions.stream(), Stream.of(added)).toList();
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        Files.write(draft, json.writeValueAsBytes(new Contents(FORMAT, grown)));
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        versions = grown;
        return added;
    }
}
