package io.itinerant.stream.codec;

/** Stored bytes that this release cannot read. Unless they are damaged, a newer release has written them. */
public final class UnreadableRecordException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableRecordException(Class<?> type, Throwable cause) {
        super(
                "This release cannot read a stored " + type.getSimpleName() + ", and needs an upgrade: "
                        + String.valueOf(cause.getMessage()).replaceAll("\\s*\\R\\s*", " "),
                cause);
    }
}
