package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.itinerant.core.travel.RoadMaps;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** A web server with the API on a free port of loopback, and a client for it. */
final class ApiInstance implements AutoCloseable {
    record Reply(int status, HttpResponse<String> response) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(response.body());
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        void isProblem(int expected, String field) throws IOException {
            assertThat(status).as(response.body()).isEqualTo(expected);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().path("status").asInt()).isEqualTo(expected);
            assertThat(json().path("field").asText()).isEqualTo(field);
        }
    }

    final Api api;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Monitoring monitoring = new Monitoring("all");
    private final WebServer server;

    ApiInstance(AccessControl access, String tiles, int maxStreams) throws IOException {
        api = new Api(access, Tiles.of(tiles, null, false), RoadMaps.NONE, maxStreams);
        server = new WebServer("127.0.0.1", 0, monitoring, access, api);
    }

    static ApiInstance open(int maxStreams) throws IOException {
        return new ApiInstance(new AccessControl("127.0.0.1", null), "none", maxStreams);
    }

    String url() {
        return server.url();
    }

    Reply get(String path, String... headers) throws Exception {
        return send(request(path, headers));
    }

    Reply post(String query, String body, String... headers) throws Exception {
        return send(request("/api/events" + query, headers)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    Reply send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response);
    }

    Stream<String> lines(String path, String... headers) throws Exception {
        return client.send(request(path, headers).build(), HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    /** Java's client does not let a caller choose the Host header. */
    String statusLineFor(String host, String path) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
                URI.create(url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }

    HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path));
        return headers.length == 0 ? request : request.headers(headers);
    }

    @Override
    public void close() {
        server.close();
        monitoring.close();
    }
}
