package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.stream.metrics.PlannerMeters;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.apache.kafka.streams.processor.TaskId;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WebServerTest {
    private final Monitoring monitoring = new Monitoring("planner");
    private final AccessControl access = new AccessControl("127.0.0.1", null);
    private WebServer server;

    @BeforeEach
    void start() throws IOException {
        server = new WebServer("127.0.0.1", 0, monitoring, access, null);
    }

    @AfterEach
    void stop() {
        server.close();
        monitoring.close();
    }

    @Test
    void aProcessIsLiveAndMeasuredBeforeItIsReady() throws Exception {
        assertThat(get("/health/live").statusCode()).isEqualTo(200);
        assertThat(get("/health/ready").statusCode()).isEqualTo(503);
        assertThat(get("/metrics").body()).contains("itinerant_ready{role=\"planner\"} 0.0", "jvm_memory_used_bytes");
        monitoring.readyWhen(() -> true);
        assertThat(get("/health/ready").statusCode()).isEqualTo(200);
        assertThat(get("/metrics").body()).contains("itinerant_ready{role=\"planner\"} 1.0");
    }

    @Test
    void aProbeByHeadGetsTheStatusOfAGet() throws Exception {
        assertThat(send("HEAD", "/health/ready").statusCode()).isEqualTo(503);
        monitoring.readyWhen(() -> true);
        assertThat(send("HEAD", "/health/ready").statusCode()).isEqualTo(200);
    }

    @Test
    void aPortInUseNamesItsFlag() {
        assertThatThrownBy(() ->
                        new WebServer("127.0.0.1", URI.create(server.url()).getPort(), monitoring, access, null))
                .hasMessageContaining("--http-port");
    }

    @Test
    void aTaskThatMovesAwayLeavesTheSums() throws Exception {
        PlannerMeters meters = new PlannerMeters(monitoring.registry());
        meters.holds(new TaskId(0, 0), new PlannerMeters.Load(5, 2, 1));
        meters.holds(new TaskId(0, 1), new PlannerMeters.Load(7, 4, 0));
        assertThat(get("/metrics").body())
                .contains("itinerant_live_trips 12.0", "itinerant_job_backlog{state=\"waiting\"} 6.0");
        meters.closed(new TaskId(0, 0));
        assertThat(get("/metrics").body()).contains("itinerant_live_trips 7.0", "itinerant_planner_tasks 1.0");
    }

    private HttpResponse<String> get(String path) throws Exception {
        return send("GET", path);
    }

    private HttpResponse<String> send(String method, String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(server.url() + path))
                                .method(method, HttpRequest.BodyPublishers.noBody())
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }
}
