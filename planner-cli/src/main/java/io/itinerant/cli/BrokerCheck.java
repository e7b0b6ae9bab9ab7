package io.itinerant.cli;

import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.KafkaFutures;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;

/** Finds out quickly that Kafka or the service is not there, where a client would try in silence for a minute. */
final class BrokerCheck {
    private static final int TIMEOUT_MILLIS = 5_000;

    private BrokerCheck() {}

    /** The id of the cluster that answers. */
    static String clusterId(Connection connection) {
        return ask(connection, BrokerCheck::clusterId);
    }

    /** Whether a check failed because nothing answered, and not because it was refused. */
    static boolean isSilence(RuntimeException failure) {
        return failure.getCause() != null && failure.getCause().getCause() instanceof TimeoutException;
    }

    static void requireTopics(Connection connection, Collection<String> topics) {
        Set<String> existing = ask(connection, admin -> {
            clusterId(admin);
            return KafkaFutures.get("Cannot list the topics", admin.listTopics().names());
        });
        for (String topic : topics) {
            if (!existing.contains(topic)) {
                throw new CommandFailure("Kafka at " + connection.bootstrap() + " has no topic " + topic
                        + ". 'itinerant serve' creates it; if that has run, check --topic-prefix.");
            }
        }
    }

    private static String clusterId(Admin admin) {
        return KafkaFutures.get(
                "Cannot connect to Kafka",
                admin.describeCluster(new DescribeClusterOptions().timeoutMs(TIMEOUT_MILLIS))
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
