package io.itinerant.stream.store;

import io.itinerant.stream.codec.UnreadableRecordException;

/** A region has a stored record that this release cannot read. */
public final class UnreadableStateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String region;

    UnreadableStateException(StoreKey key, UnreadableRecordException cause) {
        super(key.region() + "/" + key.id() + ": " + cause.getMessage(), cause);
        region = key.region();
    }

    public String region() {
        return region;
    }
}
