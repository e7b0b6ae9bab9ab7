package io.itinerant.schemas.serde;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** Sends one request to the first of the registry's servers that answers it. Waiting and retrying are the caller's. */
final class RegistryHttp {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";

    private final ObjectMapper json = new ObjectMapper();
    private final List<RegistrySettings.Server> servers;
    private final Duration timeout;
    private final boolean autoRegister;
    private final HttpClient client;
    private volatile int preferred;
    private volatile @Nullable Outage outage;

    /** Calls fail at once until this {@link System#nanoTime}. */
    private record Outage(String message, long until) {}

    /** What a server said. A body that is no JSON, such as a proxy's error page, is missing. */
    record Answer(String server, int status, JsonNode body) {
        int errorCode() {
            return body.path("error_code").asInt();
        }

        /** Leaves the body's text out, since a proxy may repeat the request's credentials in it. */
        RegistryUnavailableException unusable(String wanted) {
            String advice =
                    switch (status) {
                        case 200 -> "; the answer is not that of a schema registry";
                        case 401, 403 -> "; check the credentials and their permissions";
                        case 409 -> "; the subject holds a schema that is incompatible with this one";
                        default -> "";
                    };
            return new RegistryUnavailableException("The schema registry at " + server + " answered HTTP " + status
                    + " when asked for " + wanted + advice);
        }
    }

    RegistryHttp(RegistrySettings settings) {
        servers = settings.servers();
        timeout = settings.connectTimeout().plus(settings.readTimeout());
        autoRegister = settings.autoRegister();
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(settings.connectTimeout());
        SSLContext tls = settings.tls();
        client = (tls == null ? builder : builder.sslContext(tls)).build();
    }

    boolean mayRegister() {
        return autoRegister;
    }

    Answer get(String path) {
        return send(path, null);
    }

    Answer post(String path, JsonNode body) {
        return send(path, body);
    }

    private Answer send(String path, @Nullable JsonNode body) {
        Outage known = outage;
        if (known != null && System.nanoTime() - known.until() < 0) {
            throw new RegistryUnavailableException(known.message());
        }
        int first = preferred;
        List<String> failures = new ArrayList<>();
        boolean hung = false;
        for (int i = 0; i < servers.size(); i++) {
            int index = (first + i) % servers.size();
            RegistrySettings.Server server = servers.get(index);
            // The client's own timeout ends with the headers, so a body that stalls needs this one.
            CompletableFuture<HttpResponse<String>> call =
                    client.sendAsync(request(server, path, body), HttpResponse.BodyHandlers.ofString());
            try {
                HttpResponse<String> response = call.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
                if (response.statusCode() < 500 && response.statusCode() != 429) {
                    preferred = index;
                    return new Answer(server.address(), response.statusCode(), parse(response.body()));
                }
                failures.add(server + " (HTTP " + response.statusCode() + ")");
            } catch (ExecutionException e) {
                hung |= e.getCause() instanceof HttpTimeoutException;
                failures.add(server + " (" + describe(e.getCause()) + ")");
            } catch (TimeoutException e) {
                hung = true;
                failures.add(server + " (no answer in " + timeout.toMillis() + " ms)");
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            } finally {
                call.cancel(true);
            }
        }
        String message = "Cannot reach the schema registry at " + String.join(" or ", failures);
        if (hung) {
            // A consumer that waited anew for each of its partitions would starve the rest, and overrun its poll
            // interval.
            outage = new Outage(message, System.nanoTime() + timeout.toNanos());
        }
        throw new RegistryUnavailableException(message);
    }

    private static HttpRequest request(RegistrySettings.Server server, String path, @Nullable JsonNode body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.address() + path))
                .header("Accept", MEDIA_TYPE + ", application/json");
        if (server.authorization() != null) {
            request.header("Authorization", server.authorization());
        }
        if (body != null) {
            request.header("Content-Type", MEDIA_TYPE).POST(HttpRequest.BodyPublishers.ofString(body.toString()));
        }
        return request.build();
    }

    private JsonNode parse(String body) {
        try {
            return json.readTree(body);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    private static String describe(@Nullable Throwable failure) {
        if (failure instanceof SSLException) {
            return "TLS failed: " + failure.getMessage();
        }
        return failure == null || failure instanceof ConnectException
                ? "no connection"
                : failure.getClass().getSimpleName();
    }
}
