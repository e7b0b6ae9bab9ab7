package io.itinerant.bench.chaos;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;

/** The two calls of Confluent's REST API that the run makes for itself. */
final class RegistryClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ObjectMapper json = new ObjectMapper();
    private final Map<Integer, Schema> schemas = new ConcurrentHashMap<>();
    private final String url;

    RegistryClient(String url) {
        this.url = url;
    }

    Schema schema(int id) {
        return schemas.computeIfAbsent(
                id,
                unused -> new Schema.Parser()
                        .parse(call(to("/schemas/ids/" + id)).path("schema").asText()));
    }

    /** Registers the schema with one more field at its end, which may be null, and returns the new id. */
    int registerWithField(String topic, int id, String field) throws IOException {
        JsonNode schema = json.readTree(schema(id).toString());
        ObjectNode added = schema.withArrayProperty("fields").addObject().put("name", field);
        added.putNull("default").putArray("type").add("null").add("string");
        String body = json.createObjectNode().put("schema", schema.toString()).toString();
        return call(to("/subjects/" + topic + "-value/versions")
                        .header("Content-Type", "application/vnd.schemaregistry.v1+json")
                        .POST(HttpRequest.BodyPublishers.ofString(body)))
                .path("id")
                .asInt();
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(1));
    }

    private JsonNode call(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new ChaosFailure("the registry answered " + response.statusCode() + ": " + response.body());
            }
            return json.readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ChaosFailure("the run was interrupted");
        }
    }
}
