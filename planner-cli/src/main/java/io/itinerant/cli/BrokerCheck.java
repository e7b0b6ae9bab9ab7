package io.itinerant.cli;

import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Failures;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;

/** Finds out quickly that Kafka or the service is not there, where a client would try in silence for a minute. */
final class BrokerCheck {
    private static final int PATIENCE_MILLIS = 5_000;
    private static final int SERVICE_ATTEMPTS = 12;

    private BrokerCheck() {}

    /** The id of the cluster that answers. */
    static String clusterId(Connection connection) {
        return ask(connection, BrokerCheck::clusterId);
    }

    /** For a service, which may start while its broker restarts. Says once that it waits, and gives up at last. */
    static String awaitClusterId(Connection connection, BooleanSupplier stopped, Consumer<String> say) {
        for (int attempt = 1; ; attempt++) {
            try {
                return clusterId(connection);
            } catch (CommandFailure e) {
                boolean silent = e.getCause() != null && e.getCause().getCause() instanceof TimeoutException;
                if (!silent || attempt == SERVICE_ATTEMPTS || stopped.getAsBoolean()) {
                    throw e;
                }
                if (attempt == 1) {
                    say.accept("Waiting up to a minute for Kafka at " + connection.bootstrap());
                }
            }
        }
    }

    static void requireTopics(Connection connection, Collection<String> topics) {
        Set<String> existing = ask(connection, admin -> {
            clusterId(admin);
            return Failures.get("Cannot list the topics", admin.listTopics().names());
        });
        for (String topic : topics) {
            if (!existing.contains(topic)) {
                throw new CommandFailure("Kafka at " + connection.bootstrap() + " has no topic " + topic
                        + ". 'itinerant serve' creates it; if that has run, check --topic-prefix.");
            }
        }
    }

    private static String clusterId(Admin admin) {
        return Failures.get(
                "Cannot connect to Kafka",
                admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MILLIS))
                        .clusterId());
    }

    private static <T> T ask(Connection connection, Function<Admin, T> question) {
        Admin admin;
        try {
            admin = connection.admin();
        } catch (KafkaException e) {
            // Kafka's own message says only that it failed.
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new CommandFailure(
                    "cannot connect to Kafka at " + connection.bootstrap() + ": " + cause.getMessage(), e);
        }
        try {
            return question.apply(admin);
        } catch (KafkaException e) {
            if (e.getCause() instanceof TimeoutException) {
                throw new CommandFailure(
                        "no Kafka broker answers at " + connection.bootstrap()
                                + ". Start one with 'itinerant serve', or name yours with --bootstrap.",
                        e);
            }
            throw e;
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
