package io.itinerant.schemas.serde;

import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** The record is at fault, and trying again will not help: bad bytes, or a schema that the registry says it lacks. */
public final class UndecodableRecordException extends SerializationException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;
    private final boolean unknownSchema;

    private UndecodableRecordException(String message, @Nullable String field, boolean unknownSchema) {
        super(message);
        this.field = field;
        this.unknownSchema = unknownSchema;
    }

    /** The value cannot be read, and no field can be named. */
    public static UndecodableRecordException badBytes(String problem) {
        return new UndecodableRecordException(problem, null, false);
    }

    /** The registry has confirmed that it has no schema with this id or GUID. */
    public static UndecodableRecordException noSuchSchema(Object id) {
        return new UndecodableRecordException("the schema registry has no schema " + id, null, true);
    }

    static UndecodableRecordException at(String field, String problem) {
        return field.isEmpty()
                ? badBytes(problem)
                : new UndecodableRecordException(field + ": " + problem, field, false);
    }

    /** The path of the field that could not be read, if the fault lies in one. */
    public @Nullable String field() {
        return field;
    }

    /** Whether the registry has confirmed that it lacks the schema that the value names. */
    public boolean unknownSchema() {
        return unknownSchema;
    }
}
