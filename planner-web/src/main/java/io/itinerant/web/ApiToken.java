package io.itinerant.web;

import io.itinerant.formats.text.BadInputException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The API's secret. Only its digest is kept, so it cannot be printed and a comparison does not show its length. */
public final class ApiToken {
    private static final int MIN_LENGTH = 16;

    private final byte[] digest;

    /** Messages name the {@code source} and never the text. */
    public ApiToken(String source, String text) {
        if (text.length() < MIN_LENGTH || !text.matches("[!-~]+")) {
            throw new BadInputException("itinerant: the token in " + source + " must be at least " + MIN_LENGTH
                    + " ASCII characters without spaces; 'openssl rand -hex 24' makes one");
        }
        digest = digestOf(text);
    }

    boolean matches(String given) {
        return MessageDigest.isEqual(digest, digestOf(given));
    }

    private static byte[] digestOf(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
