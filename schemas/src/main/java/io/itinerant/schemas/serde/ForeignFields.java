package io.itinerant.schemas.serde;

import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;

/** Finds the fields of a writer's schema that ours lacks, which Avro's reader skips without a word. */
final class ForeignFields {
    private ForeignFields() {}

    /** Their paths, such as {@code days.maxVisits}. */
    static List<String> of(Schema writer, Schema reader) {
        List<String> paths = new ArrayList<>();
        for (Schema.Field written : writer.getFields()) {
            Schema.Field known = reader.getField(written.name());
            if (known == null) {
                paths.add(written.name());
                continue;
            }
            for (Schema ours : recordsIn(known.schema())) {
                for (Schema theirs : recordsIn(written.schema())) {
                    of(theirs, ours).forEach(path -> paths.add(written.name() + "." + path));
                }
            }
        }
        return paths;
    }

    private static List<Schema> recordsIn(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> List.of(schema);
            case ARRAY -> recordsIn(schema.getElementType());
            case UNION ->
                schema.getTypes().stream()
                        .flatMap(branch -> recordsIn(branch).stream())
                        .toList();
            default -> List.of();
        };
    }
}
