package io.itinerant.formats.avro;

/** A producer's text as it may stand in a message. */
public final class FieldText {
    private static final int MAX_QUOTED = 200;

    private FieldText() {}

    /** Short, and on one line. */
    public static String quote(String text) {
        return "\"" + cut(text, MAX_QUOTED).replaceAll("\\p{Cc}", "?") + "\"";
    }

    public static String cut(String text, int max) {
        if (text.length() <= max) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(max)) ? max - 1 : max) + "...";
    }
}
