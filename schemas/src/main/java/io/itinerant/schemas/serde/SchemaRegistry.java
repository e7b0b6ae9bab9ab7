package io.itinerant.schemas.serde;

import java.util.Map;
import java.util.UUID;
import org.apache.avro.Schema;

/**
 * What the serde asks of a schema registry. Implementations are thread-safe, and any call may throw {@link
 * RegistryUnavailableException}.
 */
interface SchemaRegistry {
    /**
     * A client of Confluent's REST API. It connects at its first call.
     *
     * @param settings {@code schema.registry.url} and the rest, under Confluent's names
     */
    static SchemaRegistry connect(Map<String, ?> settings) {
        return new RestRegistry(new RegistryHttp(new RegistrySettings(settings)));
    }

    /** The schema with this id, or an {@link UndecodableRecordException} if there is certainly none. */
    Schema byId(int id);

    /** The schema with this GUID, or an {@link UndecodableRecordException} if there is certainly none. */
    Schema byGuid(UUID guid);

    /** The id under which to write the schema. Registers it with the subject, where the settings allow that. */
    int idOf(String subject, Schema schema);
}
