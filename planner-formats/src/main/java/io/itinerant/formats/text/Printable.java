package io.itinerant.formats.text;

import io.itinerant.core.text.ControlCharacters;
import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal, forging a line or reversing the text around it. */
public final class Printable {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\v]+");
    private static final Pattern LEFT_BY_JSON =
            Pattern.compile("[\\x{7F}-\\x{9F}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");
    /** White space, control characters and a terminal's colour codes. */
    private static final Pattern GAPS = Pattern.compile("(?:\\e\\[[\\d;]*m|[\\s\\p{Cc}])++");

    private static final int MAX_QUOTED = 60;
    private static final int MAX_QUOTED_FIELD = 200;

    private Printable() {}

    public static String of(String text) {
        return ControlCharacters.replace(BREAKS.matcher(text).replaceAll(" "), "?");
    }

    /** A feed's prose with one space between its words. */
    public static String oneLine(String text) {
        return GAPS.matcher(text).replaceAll(" ").strip();
    }

    /** The same JSON value, with escapes for the controls that JSON itself lets through. */
    public static String json(String json) {
        return LEFT_BY_JSON
                .matcher(json)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }

    /** The text in quotes, cut short if it would drown a message. */
    public static String quoted(String text) {
        return "\"" + of(cut(text, MAX_QUOTED)) + "\"";
    }

    /** A producer's text as it may stand in a rejection: short, and on one line. */
    public static String quotedField(String text) {
        return "\"" + cut(text, MAX_QUOTED_FIELD).replaceAll("\\p{Cc}", "?") + "\"";
    }

    public static String cut(String text, int max) {
        if (text.length() <= max) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(max)) ? max - 1 : max) + "...";
    }
}
