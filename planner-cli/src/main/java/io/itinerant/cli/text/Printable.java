package io.itinerant.cli.text;

import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal, forging a line or reversing the text around it. */
public final class Printable {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\v]+");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");
    private static final int MOST_QUOTED = 60;

    private Printable() {}

    public static String of(String text) {
        return CONTROLS.matcher(BREAKS.matcher(text).replaceAll(" ")).replaceAll("?");
    }

    /** The text in quotes, cut short if it would drown a message. */
    public static String quoted(String text) {
        return "\"" + of(text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text) + "\"";
    }
}
