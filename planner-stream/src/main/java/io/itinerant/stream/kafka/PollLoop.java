package io.itinerant.stream.kafka;

import java.time.Duration;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that polls a consumer until it is closed. */
public final class PollLoop {
    private static final Logger LOG = LoggerFactory.getLogger(PollLoop.class);

    /** The body of the loop. Only {@link #wakeUp} is called from another thread. */
    public interface Poller {
        void poll();

        void wakeUp();

        void close();
    }

    private final Thread thread;
    private final Poller poller;
    private volatile boolean closing;

    public PollLoop(String name, Poller poller, Consumer<Throwable> onFailure) {
        this.poller = poller;
        thread = new Thread(this::run, "itinerant-" + name);
        thread.setUncaughtExceptionHandler((failed, failure) -> onFailure.accept(failure));
    }

    public void start() {
        thread.start();
    }

    private void run() {
        try {
            while (!closing) {
                try {
                    poller.poll();
                } catch (RetriableException e) {
                    LOG.warn("Kafka is not answering; trying again: {}", e.getMessage());
                }
            }
        } catch (WakeupException e) {
            LOG.debug("Woken up to close");
        } finally {
            poller.close();
        }
    }

    public void close() {
        closing = true;
        poller.wakeUp();
        try {
            thread.join(Duration.ofSeconds(10).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
