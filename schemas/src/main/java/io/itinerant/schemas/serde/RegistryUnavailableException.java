package io.itinerant.schemas.serde;

import org.apache.kafka.common.KafkaException;

/** The registry is down, slow or refusing. That says nothing about the record: keep it, and try again. */
public final class RegistryUnavailableException extends KafkaException {
    private static final long serialVersionUID = 1L;

    public RegistryUnavailableException(String message) {
        super(message);
    }
}
