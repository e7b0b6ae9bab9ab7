package io.itinerant.web;

import io.itinerant.core.model.Event;
import io.itinerant.stream.client.EventSender;
import io.itinerant.stream.client.RegionZones;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.web.view.ReadModel;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** The API's side of Kafka: it sends events, and keeps a view of the topics. Thread-safe. */
public final class Backend implements AutoCloseable {
    private final Connection connection;
    private final EventSender sender;
    private final ReadModel view;

    /** The topics must exist. */
    public Backend(Connection connection, Consumer<Throwable> onFailure) {
        this(connection, ReadModel.MEMORY_BUDGET_BYTES, onFailure);
    }

    Backend(Connection connection, long cacheBytes, Consumer<Throwable> onFailure) {
        this.connection = connection.impatient();
        sender = new EventSender(this.connection);
        view = new ReadModel(connection, cacheBytes, onFailure);
    }

    public ReadModel view() {
        return view;
    }

    /** Returns once the broker has them all. */
    public void send(List<? extends Event> events) {
        sender.sendAll(events);
    }

    /** For one request. A region that was posted a moment ago is in its topic, but may not be in the view yet. */
    Function<String, Optional<ZoneId>> zones() {
        AtomicReference<Map<String, ZoneId>> posted = new AtomicReference<>();
        return region -> view.graphs().zoneOf(region).or(() -> {
            Map<String, ZoneId> zones = Objects.requireNonNullElseGet(posted.get(), () -> RegionZones.read(connection));
            posted.set(zones);
            return Optional.ofNullable(zones.get(region));
        });
    }

    @Override
    public void close() {
        view.close();
        sender.close();
    }
}
