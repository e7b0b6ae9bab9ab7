package io.itinerant.cli;

import io.itinerant.schemas.serde.RegistryUnavailableException;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.RecordSerdes;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Retries Kafka and the registry, which may be restarting as the service starts. Each gets the whole time. */
record StartupRetry(Duration timeout, BooleanSupplier stopped, Consumer<String> say) {
    /** A wait that ends within this time of its first failure goes without a word, so that the error stands alone. */
    private static final Duration SHORT = Duration.ofSeconds(10);

    private static final Duration PAUSE = Duration.ofMillis(250);

    /** The id of the cluster, or nothing if the service was told to stop meanwhile. */
    Optional<String> forKafka(Connection connection) throws InterruptedException {
        return retry(
                "Kafka at " + connection.bootstrap(), () -> BrokerCheck.clusterId(connection), BrokerCheck::isSilence);
    }

    /** False if the service was told to stop meanwhile. */
    boolean forRegistry(Connection connection) throws InterruptedException {
        RecordSerdes serdes = new RecordSerdes(connection);
        Supplier<Boolean> attempt = () -> {
            serdes.tryOutputSchemas();
            return true;
        };
        return retry("the schema registry", attempt, RegistryUnavailableException.class::isInstance)
                .isPresent();
    }

    private <T> Optional<T> retry(String awaited, Supplier<T> attempt, Predicate<RuntimeException> mayPass)
            throws InterruptedException {
        Instant deadline = Instant.now().plus(timeout);
        for (boolean first = true; !stopped.getAsBoolean(); first = false) {
            try {
                return Optional.of(attempt.get());
            } catch (RuntimeException e) {
                if (!mayPass.test(e) || Instant.now().isAfter(deadline)) {
                    throw e;
                }
                if (first && Instant.now().plus(SHORT).isBefore(deadline)) {
                    say.accept("waiting up to " + timeout.toSeconds() + " s for " + awaited + "...");
                }
                Thread.sleep(PAUSE.toMillis());
            }
        }
        return Optional.empty();
    }
}
