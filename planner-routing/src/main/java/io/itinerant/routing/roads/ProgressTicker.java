package io.itinerant.routing.roads;

import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Says every few seconds what the preparation of a map is doing. A small map is done before the first word. */
final class ProgressTicker implements AutoCloseable {
    private static final long EVERY_SECONDS = 5;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private volatile String step = "starting";

    ProgressTicker(Path map, Consumer<String> progress) {
        long started = System.nanoTime();
        var unused = timer.scheduleAtFixedRate(
                () -> progress.accept("preparing " + map.getFileName() + ": " + step + " ("
                        + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started) + " s)"),
                EVERY_SECONDS,
                EVERY_SECONDS,
                TimeUnit.SECONDS);
    }

    void at(String step) {
        this.step = step;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
