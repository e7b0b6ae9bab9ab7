package io.itinerant.core.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters that can steer a terminal, forge a line or reverse the text around them, and halves of characters. */
public final class ControlCharacters {
    private static final Pattern ANY =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private ControlCharacters() {}

    public static String replace(String text, String standIn) {
        return ANY.matcher(text).replaceAll(Matcher.quoteReplacement(standIn));
    }
}
