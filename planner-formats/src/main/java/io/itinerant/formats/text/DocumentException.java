package io.itinerant.formats.text;

/** An XML or JSON document, or one entry of it, that cannot be read. The message is for the user. */
public final class DocumentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DocumentException(String message) {
        super(message);
    }
}
