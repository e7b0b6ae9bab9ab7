package io.itinerant.stream.kafka;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;

/** Turns a failed future into an exception that says what was being done. */
public final class Failures {
    static final String ACL_ADVICE = "docs/configuration.md lists the ACLs needed.";

    private Failures() {}

    public static <T> T get(String whatFailed, Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } catch (ExecutionException e) {
            throw of(whatFailed, e);
        }
    }

    public static KafkaException of(String whatFailed, ExecutionException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        // Streams buries a refusal under messages that name only its own thread or task.
        for (Throwable inner = cause; inner != null; inner = inner.getCause()) {
            if (inner instanceof AuthorizationException) {
                String refusal = String.valueOf(inner.getMessage()).replaceFirst("\\.$", "");
                return new KafkaException(
                        whatFailed + ": this Kafka user lacks a permission (" + refusal + "). " + ACL_ADVICE, cause);
            }
        }
        return new KafkaException(whatFailed + ": " + cause.getMessage(), cause);
    }
}
