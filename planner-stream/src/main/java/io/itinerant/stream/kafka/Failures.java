package io.itinerant.stream.kafka;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;

/** Turns a failed future into an exception that says what was being done. */
public final class Failures {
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
        return new KafkaException(whatFailed + ": " + cause.getMessage(), cause);
    }
}
