package io.itinerant.stream.follow;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** A feed's server on loopback. */
final class MockFeed implements AutoCloseable {
    final List<Headers> requests = new CopyOnWriteArrayList<>();
    private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
    private final HttpServer server;

    MockFeed() {
        this(null);
    }

    /** Speaks HTTPS if it is given a context. */
    MockFeed(@Nullable SSLContext tls) {
        try {
            InetSocketAddress loopback = new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
            if (tls == null) {
                server = HttpServer.create(loopback, 0);
            } else {
                HttpsServer secure = HttpsServer.create(loopback, 0);
                secure.setHttpsConfigurator(new HttpsConfigurator(tls));
                server = secure;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange.getRequestHeaders());
                Objects.requireNonNull(
                                routes.getOrDefault(exchange.getRequestURI().toString(), routes.get("*")))
                        .handle(exchange);
            }
        });
        on("*", reply(404, new byte[0]));
        server.start();
    }

    String url(String path) {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + path;
    }

    void on(String path, HttpHandler handler) {
        routes.put(path, handler);
    }

    Headers lastRequest() {
        return requests.get(requests.size() - 1);
    }

    /** Headers are names and values in turn. An ETag is honoured. */
    static HttpHandler reply(int status, byte[] body, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            String tag = exchange.getRequestHeaders().getFirst("If-None-Match");
            if (tag != null && tag.equals(exchange.getResponseHeaders().getFirst("ETag"))) {
                exchange.sendResponseHeaders(304, -1);
                return;
            }
            // With a connection kept alive, Nagle's algorithm delays each reply.
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        };
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
