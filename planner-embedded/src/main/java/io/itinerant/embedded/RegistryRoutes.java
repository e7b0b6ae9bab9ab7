package io.itinerant.embedded;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.embedded.SchemaStore.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.avro.Schema;

/** The routes of Confluent's REST API that serializers call. Avro only, with no references or compatibility checks. */
final class RegistryRoutes {
    private final ObjectMapper json = new ObjectMapper();
    private final SchemaStore store;

    /** An error under Confluent's code, whose first three digits are the HTTP status. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int code;

        Refusal(int code, String message) {
            super(message);
            this.code = code;
        }

        int status() {
            return code < 1_000 ? code : code / 100;
        }
    }

    RegistryRoutes(SchemaStore store) {
        this.store = store;
    }

    /** What to send back as JSON. */
    Object answer(String method, List<String> path, byte[] body) throws IOException {
        return switch (method + " " + pattern(path)) {
            case "GET " -> Map.of();
            case "GET config", "GET config/*" -> Map.of("compatibilityLevel", "NONE");
            case "GET schemas/types" -> List.of("AVRO");
            case "GET schemas/ids/*" -> schema(known -> path.get(2).equals(Integer.toString(known.id())));
            case "GET schemas/guids/*" ->
                schema(known -> path.get(2).equals(known.guid().toString()));
            case "GET subjects" ->
                store.all().stream().map(Version::subject).distinct().sorted().toList();
            case "GET subjects/*/versions" ->
                versions(path.get(1)).stream().map(Version::version).toList();
            case "GET subjects/*/versions/*" -> describe(version(path.get(1), path.get(3)));
            case "GET subjects/*/versions/*/schema" ->
                json.readTree(version(path.get(1), path.get(3)).schema());
            case "POST subjects/*/versions" -> describe(store.register(path.get(1), posted(body)));
            case "POST subjects/*" -> lookUp(path.get(1), posted(body));
            default -> throw new Refusal(404, "The embedded registry has no such route");
        };
    }

    /** The path with a star for each name or number. */
    private static String pattern(List<String> path) {
        List<String> pattern = new ArrayList<>(path);
        int firstVariable = !path.isEmpty() && path.get(0).equals("schemas") ? 2 : 1;
        for (int i = firstVariable; i < pattern.size(); i += 2) {
            pattern.set(i, "*");
        }
        return String.join("/", pattern);
    }

    private JsonNode schema(Predicate<Version> wanted) {
        return describe(store.find(wanted).orElseThrow(() -> new Refusal(40403, "Schema not found")));
    }

    private JsonNode lookUp(String subject, String schema) {
        List<Version> versions = versions(subject);
        return schema(known -> known.schema().equals(schema) && versions.contains(known));
    }

    private List<Version> versions(String subject) {
        List<Version> versions = store.of(subject);
        if (versions.isEmpty()) {
            throw new Refusal(40401, "Subject not found");
        }
        return versions;
    }

    private Version version(String subject, String number) {
        if (!number.matches("latest|-1|[1-9]\\d{0,8}")) {
            throw new Refusal(42202, "A version is a number from 1, or latest");
        }
        List<Version> versions = versions(subject);
        if (number.equals("latest") || number.equals("-1")) {
            return versions.get(versions.size() - 1);
        }
        return versions.stream()
                .filter(known -> number.equals(Integer.toString(known.version())))
                .findFirst()
                .orElseThrow(() -> new Refusal(40402, "Version not found"));
    }

    /** The schema as Avro prints it, so that layout makes no new version. */
    private String posted(byte[] body) {
        try {
            JsonNode request = json.readTree(body);
            if (!request.path("schemaType").asText("AVRO").matches("AVRO|")
                    || !request.path("references").isEmpty()) {
                throw new IllegalArgumentException("the embedded registry takes only Avro schemas without references");
            }
            return new Schema.Parser().parse(request.path("schema").asText()).toString();
        } catch (IOException | RuntimeException e) {
            throw new Refusal(42201, "Invalid schema: " + e.getMessage());
        }
    }

    private JsonNode describe(Version known) {
        ObjectNode fields = json.valueToTree(known);
        return fields.put("guid", known.guid().toString()).put("schemaType", "AVRO");
    }
}
