package io.itinerant.schemas.serde;

import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaCompatibility.SchemaIncompatibilityType;

/** Finds the field at which a writer's schema does not resolve to ours, which Avro's reader does not tell. */
final class SchemaMismatch {
    private SchemaMismatch() {}

    /** The path of the first such field, or an empty one if none can be named. */
    static String field(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .filter(fault -> fault.getType() != SchemaIncompatibilityType.NAME_MISMATCH)
                .findFirst()
                .map(fault -> path(reader, fault.getLocation().split("/", -1)))
                .orElse("");
    }

    /** Follows a pointer such as {@code /fields/3/type/items/fields/0} as far as it leads through our schema. */
    private static String path(Schema reader, String[] pointer) {
        List<String> names = new ArrayList<>();
        Schema at = reader;
        for (int i = 0; i + 1 < pointer.length; i++) {
            if (pointer[i].equals("fields") && at.getType() == Schema.Type.RECORD) {
                Schema.Field field = at.getFields().get(Integer.parseInt(pointer[i + 1]));
                names.add(field.name());
                at = field.schema();
            } else if (pointer[i].equals("items") && at.getType() == Schema.Type.ARRAY) {
                at = at.getElementType();
            }
        }
        return String.join(".", names);
    }
}
