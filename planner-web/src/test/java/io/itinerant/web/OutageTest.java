package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.itinerant.embedded.EmbeddedStack;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.TopicSetup;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The API while its broker is away, and afterwards. */
@Timeout(240)
class OutageTest {
    private static final String TRIP = """
            {"trip": {"region": "isle", "id": "%s", "origin": {"placeId": "quay"}, \
            "startAt": "2099-01-01T09:00%s", "endBy": "2099-01-01T17:00Z"}}
            """;

    @Test
    void itAnswers503AndThenCarriesOn(@TempDir Path data) throws Exception {
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        ExecutorService callers = Executors.newCachedThreadPool();
        EmbeddedStack stack = EmbeddedStack.start(data);
        Connection connection = Connection.of(stack.bootstrap(), stack.registryUrl());
        try (Admin admin = connection.admin()) {
            new TopicSetup(admin, connection).ensure(1);
        }
        try (ApiInstance instance = ApiInstance.open(1);
                Backend backend = new Backend(connection, failures::add)) {
            instance.api.serveFrom(backend);
            await().atMost(Duration.ofMinutes(1)).until(backend.view()::hasCaughtUp);
            assertThat(instance.post("", TRIP.formatted("before", "Z")).status())
                    .isEqualTo(202);

            stack.close();
            List<Callable<ApiInstance.Reply>> calls = List.of(
                    () -> instance.get("/api/regions"),
                    () -> instance.get("/api/regions/isle/trips/before/stream"),
                    () -> instance.post("", TRIP.formatted("during", "Z")),
                    () -> instance.post("?wait=1", TRIP.formatted("during", "Z")),
                    () -> instance.post("", TRIP.formatted("zoneless", "")));
            // Left to themselves, Kafka's clients would take one or two minutes.
            for (Future<ApiInstance.Reply> call : callers.invokeAll(calls, 50, TimeUnit.SECONDS)) {
                call.get().isProblem(503, "");
                assertThat(call.get().header("Retry-After")).isNotEmpty();
            }
            assertThat(instance.get("/health/live").status()).isEqualTo(200);

            stack = EmbeddedStack.start(
                    data,
                    URI.create("//" + connection.bootstrap()).getPort(),
                    URI.create(connection.registryUrl()).getPort());
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> instance.post("", TRIP.formatted("after", "Z")).status() == 202);
            for (String trip : List.of("before", "after")) {
                await().atMost(Duration.ofMinutes(1))
                        .until(() ->
                                instance.get("/api/regions/isle/trips/" + trip).status() == 200);
            }
            assertThat(failures).isEmpty();
        } finally {
            callers.shutdownNow();
            stack.close();
        }
    }
}
