package io.itinerant.stream.wire;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.itinerant.schemas.serde.RegistrySerde;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;

/** The two routes that a serde calls, on loopback, for as long as the tests run. */
public final class FakeRegistry {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> SCHEMAS = new ArrayList<>();
    public static final String URL = start();
    private static final RegistrySerde<SpecificRecord> SERDE = new RegistrySerde<>();

    static {
        SERDE.configure(Map.of("schema.registry.url", URL), false);
    }

    private FakeRegistry() {}

    public static <T extends SpecificRecord> RegistrySerde<T> serde(Class<T> type) {
        return SERDE.forType(type);
    }

    private static String start() {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", FakeRegistry::answer);
            server.start();
            return "http://localhost:" + server.getAddress().getPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void answer(HttpExchange exchange) throws IOException {
        Map<String, Object> answer;
        if (exchange.getRequestMethod().equals("POST")) {
            String schema =
                    JSON.readTree(exchange.getRequestBody()).path("schema").asText();
            if (!SCHEMAS.contains(schema)) {
                SCHEMAS.add(schema);
            }
            answer = Map.of("id", SCHEMAS.indexOf(schema) + 1);
        } else {
            int id = Integer.parseInt(exchange.getRequestURI().getPath().replace("/schemas/ids/", ""));
            answer =
                    id < 1 || id > SCHEMAS.size() ? Map.of("error_code", 40403) : Map.of("schema", SCHEMAS.get(id - 1));
        }
        byte[] body = JSON.writeValueAsBytes(answer);
        exchange.sendResponseHeaders(answer.containsKey("error_code") ? 404 : 200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
