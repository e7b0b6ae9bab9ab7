package io.itinerant.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Recognises clear cases of Big5 and Windows-1252. A statistical detector always has a best guess, even for three
 * bytes; these rules would rather give no answer.
 */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char REPLACEMENT = 0xFFFD;

    /** Without ð, þ, ý, ¹, ³ and their like, which are common letters of the Turkish and Central European pages. */
    private static final String LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœÀÁÂÃÄÅÆÇÈÉÊËÍÎÑÓÔÖØÚÜŒ";

    private static final String SIGNS = "€£°§©®«»“”„‘…•·×½²ºª¡¿™";
    private static final String JOINERS = "’´–—\\xA0";
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\p{ASCII}" + LETTERS + SIGNS + JOINERS + "]"
            + "|[" + LETTERS + "]{3}|\\P{ASCII}{4}"
            + "|(?<![A-Za-z])[" + LETTERS + "]{2}(?![A-Za-z])"
            + "|\\p{L}[" + SIGNS + "]\\p{L}"
            + "|[a-z][" + LETTERS + "&&\\p{Lu}][a-z]");

    private CodePages() {}

    /** For bytes that are not valid UTF-8. */
    static Optional<Charset> recognise(byte[] bytes) {
        if (isBig5(bytes)) {
            // Big5 as Windows writes it, with the euro sign and a few more characters.
            return Optional.of(Charset.forName("x-windows-950"));
        }
        boolean partlyUtf8 =
                new String(bytes, StandardCharsets.UTF_8).chars().anyMatch(c -> c > 127 && c != REPLACEMENT);
        return partlyUtf8 || NOT_WESTERN.matcher(new String(bytes, WESTERN)).find()
                ? Optional.empty()
                : Optional.of(WESTERN);
    }

    /**
     * Nearly all of real Big5 text is in the block of frequent characters, and its second bytes fall on both sides of
     * 128. Those of GB2312 and EUC-KR are all above, and those of accented Latin text nearly all below.
     */
    private static boolean isBig5(byte[] bytes) {
        int low = 0;
        int high = 0;
        int frequent = 0;
        int at = 0;
        while (at < bytes.length) {
            int lead = Byte.toUnsignedInt(bytes[at++]);
            if (lead < 0x80) {
                continue;
            }
            int trail = at < bytes.length ? Byte.toUnsignedInt(bytes[at++]) : 0;
            if (lead < 0xA1 || lead > 0xF9 || trail < 0x40 || (trail > 0x7E && trail < 0xA1)) {
                return false;
            }
            low += trail < 0x80 ? 1 : 0;
            high += trail < 0x80 ? 0 : 1;
            frequent += lead <= 0xC6 ? 1 : 0;
        }
        int all = low + high;
        return all >= 4 && low >= all / 10.0 && high >= all / 5.0 && frequent >= all * 0.8;
    }
}
