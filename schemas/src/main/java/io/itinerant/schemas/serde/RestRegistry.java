package io.itinerant.schemas.serde;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/** The routes of Confluent's REST API that the serde needs, and what their answers mean for a record. */
final class RestRegistry implements SchemaRegistry {
    private static final int SUBJECT_NOT_FOUND = 40401;
    private static final int SCHEMA_NOT_FOUND = 40403;
    private static final int MAX_REFERENCES = 100;
    private static final String JAVA_STRING = "{\"type\":\"string\",\"avro.java.string\":\"String\"}";
    private static final Pattern CONTEXT = Pattern.compile(":\\.[^:]*:");

    private final RegistryHttp http;
    private final boolean autoRegister;
    private final boolean useLatestVersion;
    private final boolean normalize;

    /** It connects at its first call. */
    RestRegistry(RegistrySettings settings, LongSupplier nanoTime) {
        http = new RegistryHttp(settings, nanoTime);
        autoRegister = settings.autoRegister();
        useLatestVersion = settings.useLatestVersion();
        normalize = settings.normalize();
    }

    @Override
    public Schema byId(int id, @Nullable String subject) {
        String path = "/schemas/ids/" + id;
        if (subject != null) {
            RegistryHttp.Answer answer = http.get(path + "?subject=" + encode(subject));
            // A registry may not know the parameter, or know the id only under the writer's own subject.
            if (answer.status() != 400 && answer.status() != 404 && answer.status() != 422) {
                return schema(answer, id);
            }
        }
        return schema(http.get(path), id);
    }

    @Override
    public Schema byGuid(UUID guid) {
        RegistryHttp.Answer answer = http.get("/schemas/guids/" + guid);
        // A healthy registry from before GUIDs lacks the route. Waiting for it would stop the partition for ever.
        if (answer.status() == 404
                && answer.errorCode() != SCHEMA_NOT_FOUND
                && http.get("/schemas/types").body().isArray()) {
            throw UndecodableRecordException.noSuchSchema(guid);
        }
        return schema(answer, guid);
    }

    @Override
    public int idOf(String subject, Schema schema) {
        String path = "/subjects/" + encode(subject);
        // Avro's generator marks strings for Java. Without the marks, the schema is that of the published file.
        String published =
                schema.toString().replace(JAVA_STRING, "\"string\"").replace(",\"avro.java.string\":\"String\"", "");
        if (useLatestVersion) {
            return latestId(subject, schema);
        }
        if (autoRegister) {
            RegistryHttp.Answer registered = post(path + "/versions", published);
            if (registered.status() == 403) {
                throw new RegistryUnavailableException("The schema registry at " + registered.server()
                        + " answered HTTP 403 when asked to register " + schema.getFullName() + " under " + subject
                        + ". Allow that, or register it there and set auto.register.schemas=false");
            }
            return id(registered, subject);
        }
        RegistryHttp.Answer answer = post(path, published);
        if (answer.errorCode() == SCHEMA_NOT_FOUND) {
            answer = post(path, schema.toString());
        }
        if (answer.errorCode() == SCHEMA_NOT_FOUND || answer.errorCode() == SUBJECT_NOT_FOUND) {
            return idAmongVersions(subject, schema);
        }
        return id(answer, subject);
    }

    /** Apicurio looks a schema up by its exact text, so it does not find one that was registered from the indented file. */
    private int idAmongVersions(String subject, Schema schema) {
        String path = "/subjects/" + encode(subject) + "/versions";
        RegistryHttp.Answer versions = http.get(path);
        for (int i = versions.body().isArray() ? versions.body().size() - 1 : -1; i >= 0; i--) {
            RegistryHttp.Answer version =
                    http.get(path + "/" + versions.body().path(i).asInt());
            int id = id(version, subject);
            if (encodesAlike(version, id, schema)) {
                return id;
            }
        }
        throw notRegistered(versions, subject, schema);
    }

    private int latestId(String subject, Schema schema) {
        RegistryHttp.Answer answer = http.get("/subjects/" + encode(subject) + "/versions/latest");
        if (answer.errorCode() == SUBJECT_NOT_FOUND) {
            throw notRegistered(answer, subject, schema);
        }
        int id = id(answer, subject);
        if (!encodesAlike(answer, id, schema)) {
            throw new RegistryUnavailableException("use.latest.version is true, but the latest version of " + subject
                    + " at " + answer.server() + " has other fields or types than this release's "
                    + schema.getFullName() + ". Register that as the latest, or drop the setting");
        }
        return id;
    }

    /** A body is always written with our schema, so another's id fits it only if they differ in docs and the like. */
    private boolean encodesAlike(RegistryHttp.Answer answer, int id, Schema ours) {
        try {
            return SchemaNormalization.toParsingForm(schema(answer, id))
                    .equals(SchemaNormalization.toParsingForm(ours));
        } catch (UndecodableRecordException e) {
            return false;
        }
    }

    private static RegistryUnavailableException notRegistered(
            RegistryHttp.Answer answer, String subject, Schema schema) {
        return new RegistryUnavailableException(
                "The schema registry at " + answer.server() + " does not have " + schema.getFullName() + " under "
                        + subject + ". Register it there, since auto.register.schemas is false");
    }

    private RegistryHttp.Answer post(String path, String schema) {
        return http.post(
                normalize ? path + "?normalize=true" : path,
                JsonNodeFactory.instance.objectNode().put("schema", schema));
    }

    private static int id(RegistryHttp.Answer answer, String subject) {
        if (answer.status() != 200 || !answer.body().path("id").isInt()) {
            throw answer.unusable("the id of " + subject);
        }
        return answer.body().path("id").asInt();
    }

    private Schema schema(RegistryHttp.Answer answer, Object id) {
        if (answer.status() == 404 && answer.errorCode() == SCHEMA_NOT_FOUND) {
            throw UndecodableRecordException.noSuchSchema(id);
        }
        return parse(answer, id, new Schema.Parser().setValidateDefaults(false), new HashSet<>());
    }

    private Schema parse(RegistryHttp.Answer answer, Object id, Schema.Parser parser, Set<String> fetched) {
        JsonNode body = answer.body();
        if (answer.status() != 200 || !body.path("schema").isTextual()) {
            throw answer.unusable("schema " + id);
        }
        if (body.hasNonNull("schemaType") && !body.path("schemaType").asText().equals("AVRO")) {
            throw UndecodableRecordException.badBytes("schema " + id + " is no Avro schema");
        }
        for (JsonNode reference : body.path("references")) {
            String path = "/subjects/"
                    + encode(inContextOf(body, reference.path("subject").asText())) + "/versions/"
                    + reference.path("version").asInt() + "?deleted=true";
            if (fetched.size() > MAX_REFERENCES) {
                throw UndecodableRecordException.badBytes("schema " + id + " refers to too many others");
            }
            if (fetched.add(path)) {
                parse(http.get(path), id, parser, fetched);
            }
        }
        try {
            return parser.parse(body.path("schema").asText());
        } catch (RuntimeException e) {
            throw UndecodableRecordException.badBytes("schema " + id + " is no valid Avro: " + e.getMessage());
        }
    }

    /** A reference that names no context is in that of the schema which makes it. */
    private static String inContextOf(JsonNode referrer, String subject) {
        Matcher context = CONTEXT.matcher(referrer.path("subject").asText());
        return context.lookingAt() && !CONTEXT.matcher(subject).lookingAt() ? context.group() + subject : subject;
    }

    private static String encode(String subject) {
        return URLEncoder.encode(subject, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
