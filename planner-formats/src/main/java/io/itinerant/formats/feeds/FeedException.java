package io.itinerant.formats.feeds;

/** A feed, or one entry of it, that cannot be read. The message is for the user. */
public final class FeedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FeedException(String message) {
        super(message);
    }
}
