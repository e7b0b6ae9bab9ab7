package io.itinerant.core.hours;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites the punctuation and digits that people type into those that the parser reads. */
final class Spellings {
    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String regex, String replacement) {
            this(Pattern.compile(regex), replacement);
        }
    }

    private static final List<Rewrite> PUNCTUATION = List.of(
            new Rewrite("[\\p{Pd}\u2212~]", "-"),
            new Rewrite("[\u201c\u201d\u201e]", "\""),
            new Rewrite("\u2019", "'"),
            new Rewrite("\u3001", ","),
            new Rewrite(":\\h*\\R\\s*", ": "),
            new Rewrite("(?md)^(\\p{L}+day)\\h*\\R\\s*", "$1 "),
            new Rewrite("[;,]?\\h*\\R\\s*", "; "),
            new Rewrite("\\h+", " "),
            new Rewrite("[;,\\s]+$", ""),
            new Rewrite("(?<![\\d:.,])(\\d\\d?)[,;]([03]0) ?- ?(\\d\\d?)[,;]([03]0)(?![\\d:.-])", "$1:$2-$3:$4"),
            new Rewrite("(?<=\\d:0)(?!\\d)", "0"));

    private Spellings() {}

    static String tidied(String text) {
        String result = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        for (Rewrite rewrite : PUNCTUATION) {
            result = rewrite.pattern().matcher(result).replaceAll(rewrite.replacement());
        }
        return result;
    }
}
