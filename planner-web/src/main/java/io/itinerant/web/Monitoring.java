package io.itinerant.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** The routes for an orchestrator and for Prometheus. They change nothing and show no user's data. */
public final class Monitoring implements AutoCloseable {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private volatile BooleanSupplier ready = () -> false;

    public Monitoring(String role) {
        List.of(
                        collections,
                        new JvmMemoryMetrics(),
                        new ProcessorMetrics(),
                        new FileDescriptorMetrics(),
                        new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        Gauge.builder("itinerant.ready", () -> ready.getAsBoolean() ? 1 : 0)
                .description("1 while /health/ready answers 200")
                .tag("role", role)
                .register(registry);
    }

    public MeterRegistry registry() {
        return registry;
    }

    public void readyWhen(BooleanSupplier ready) {
        this.ready = ready;
    }

    void live(Context call) {
        call.json(Map.of("status", "UP"));
    }

    void ready(Context call) {
        boolean up = ready.getAsBoolean();
        call.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE).json(Map.of("status", up ? "UP" : "DOWN"));
    }

    void metrics(Context call) {
        call.contentType("text/plain; version=0.0.4; charset=utf-8").result(registry.scrape());
    }

    @Override
    public void close() {
        collections.close();
        registry.close();
    }
}
