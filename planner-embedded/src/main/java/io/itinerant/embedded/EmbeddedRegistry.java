package io.itinerant.embedded;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.itinerant.embedded.RegistryRoutes.Refusal;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the {@link RegistryRoutes} on the JDK's HTTP server, which adds next to nothing to the start-up time. */
public final class EmbeddedRegistry implements AutoCloseable {
    private static final int MAX_BODY_BYTES = 1 << 20;

    private final ObjectMapper json = new ObjectMapper();
    private final ExecutorService threads = Executors.newFixedThreadPool(4);
    private final RegistryRoutes routes;
    private final HttpServer server;

    public EmbeddedRegistry(Path file, int port) {
        routes = new RegistryRoutes(new SchemaStore(file));
        try {
            server = HttpServer.create(Loopback.address(port), 0);
        } catch (IOException e) {
            throw Loopback.unusable(port, "--registry-port", e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            int status = 200;
            Object answer;
            try {
                answer = answer(exchange);
            } catch (Refusal refusal) {
                status = refusal.status();
                answer = Map.of("error_code", refusal.code, "message", String.valueOf(refusal.getMessage()));
            }
            byte[] bytes = json.writeValueAsBytes(answer);
            exchange.getResponseHeaders().set("Content-Type", "application/vnd.schemaregistry.v1+json");
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    private Object answer(HttpExchange exchange) throws IOException {
        // Only browsers send this header, and no web page has business here.
        if (exchange.getRequestHeaders().containsKey("Origin")) {
            throw new Refusal(403, "Web pages may not call the embedded registry");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new Refusal(413, "A request may have at most " + MAX_BODY_BYTES + " bytes");
        }
        List<String> path = Arrays.stream(exchange.getRequestURI().getRawPath().split("/", -1))
                .filter(step -> !step.isEmpty())
                .map(step -> URLDecoder.decode(step.replace("+", "%2B"), StandardCharsets.UTF_8))
                .toList();
        try {
            return routes.answer(exchange.getRequestMethod(), path, body);
        } catch (IOException e) {
            throw new Refusal(50001, "Cannot store the schema: " + e.getMessage());
        }
    }
}
