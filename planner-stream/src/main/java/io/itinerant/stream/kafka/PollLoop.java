package io.itinerant.stream.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A consumer, and the thread that polls it until it is closed. */
public abstract class PollLoop {
    protected static final Duration POLL = Duration.ofMillis(100);
    private static final Logger LOG = LoggerFactory.getLogger(PollLoop.class);

    protected final KafkaConsumer<byte[], byte[]> consumer;
    private final Thread thread;
    private volatile boolean joined;
    private volatile boolean closing;

    protected PollLoop(String name, KafkaConsumer<byte[], byte[]> consumer) {
        this.consumer = consumer;
        thread = new Thread(this::run, "itinerant-" + name);
    }

    /** One turn of the loop. The loop goes on after a retriable exception, so none may leave polled records behind. */
    protected abstract void poll();

    protected final void subscribe(Collection<String> topics) {
        consumer.subscribe(topics, new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                joined = true;
            }

            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> partitions) {}
        });
    }

    /** Whether the consumer has joined its group, even if it was given no partition. */
    public final boolean hasJoined() {
        return joined;
    }

    public final void start(Consumer<Throwable> onFailure) {
        thread.setUncaughtExceptionHandler((failed, failure) -> onFailure.accept(failure));
        thread.start();
    }

    private void run() {
        try (consumer) {
            while (!closing) {
                try {
                    poll();
                } catch (RetriableException e) {
                    LOG.warn("Kafka is not answering; trying again: {}", e.getMessage());
                }
            }
        } catch (WakeupException e) {
            LOG.debug("Woken up to close");
        }
    }

    public final void close() {
        closing = true;
        consumer.wakeup();
        try {
            thread.join(Duration.ofSeconds(10).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
