package io.itinerant.stream.follow;

import io.itinerant.stream.kafka.KafkaFutures;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Gets one page of a feed, through its redirects, or throws a {@link PollFailure}. */
final class HttpGetter {
    private static final int MAX_REDIRECTS = 5;
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final FeedAddress address;

    HttpGetter(FeedAddress address) {
        this.address = address;
    }

    /**
     * Follows redirects itself, since the JDK's client would take the key's header along.
     *
     * @param room a body is cut off soon after so many bytes
     * @param deadline by {@link System#nanoTime}
     */
    HttpResponse<byte[]> get(URI start, Map<String, String> conditions, int room, long deadline)
            throws InterruptedException, TimeoutException {
        URI url = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpRequest.Builder request =
                    address.request(url).header("Accept-Encoding", "gzip").header("User-Agent", "itinerant");
            conditions.forEach(request::header);
            HttpResponse<byte[]> reply = send(request.build(), room, deadline);
            Optional<String> location = reply.headers().firstValue("Location");
            if (!REDIRECTS.contains(reply.statusCode()) || location.isEmpty()) {
                return reply;
            }
            URI target = FeedAddress.resolve(url, location.get());
            if (url.getScheme().equalsIgnoreCase("https") && !target.getScheme().equalsIgnoreCase("https")) {
                throw new PollFailure("a redirect leads from HTTPS to HTTP");
            }
            url = target;
        }
        throw new PollFailure("more than " + MAX_REDIRECTS + " redirects");
    }

    /** A request's own timeout ends with the headers, and would let a body trickle for ever. */
    private HttpResponse<byte[]> send(HttpRequest request, int room, long deadline)
            throws InterruptedException, TimeoutException {
        CompletableFuture<HttpResponse<byte[]>> reply =
                http.sendAsync(request, head -> new BoundedBody(head.statusCode() == 200 ? room : -1));
        try {
            return reply.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw new PollFailure(describe(e, FeedAddress.originOf(request.uri())));
        } finally {
            reply.cancel(true);
        }
    }

    private static String describe(ExecutionException failure, String origin) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        List<Throwable> causes = KafkaFutures.causes(cause);
        if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
            return "cannot connect to " + origin;
        } else if (causes.stream().anyMatch(CertificateException.class::isInstance)) {
            return "the certificate of " + origin + " is not trusted: "
                    + causes.get(causes.size() - 1).getMessage();
        }
        return "the connection failed: " + Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
}
