package io.itinerant.cli;

import io.itinerant.cli.embedded.Loopback;
import io.javalin.Javalin;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Tells an orchestrator that the process lives, and whether it is ready. It starts first: a restore can take long. */
final class HealthServer implements AutoCloseable {
    private final Javalin server;
    private volatile BooleanSupplier ready = () -> false;

    HealthServer(int port) {
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.routes.get("/health/live", call -> call.json(Map.of("status", "UP")));
            config.routes.get("/health/ready", call -> {
                boolean up = ready.getAsBoolean();
                call.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                        .json(Map.of("status", up ? "UP" : "DOWN"));
            });
        });
        try {
            // Javalin would log a port in use as well as throw.
            server.start(Loopback.HOST, port == 0 ? 0 : Loopback.freePort(port, "--http-port"));
        } catch (JavalinException e) {
            throw Loopback.unusable(Loopback.HOST, port, "--http-port", e);
        }
    }

    void readyWhen(BooleanSupplier ready) {
        this.ready = ready;
    }

    String url() {
        return "http://" + Loopback.HOST + ":" + server.port();
    }

    @Override
    public void close() {
        server.stop();
    }
}
