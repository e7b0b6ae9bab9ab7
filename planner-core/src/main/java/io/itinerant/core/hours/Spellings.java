package io.itinerant.core.hours;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites what people type into what the parser reads. Comments may be altered too; nothing reads them. */
final class Spellings {
    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String regex, String replacement) {
            this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), replacement);
        }
    }

    private static final List<Rewrite> PUNCTUATION = List.of(
            new Rewrite("[\\p{Pd}\u2212~]", "-"),
            new Rewrite("[\u201c\u201d\u201e]", "\""),
            new Rewrite("\u3001", ","),
            new Rewrite("[;,]?\\h*\\R\\s*", "; "),
            new Rewrite("[;,\\s]+$", ""),
            new Rewrite("(?<=\\d:0)(?!\\d)", "0"));

    private static final List<Rewrite> WORDS = List.of(
            new Rewrite("\\bgood friday\\b", "easter -2 days"),
            new Rewrite("\\bmon(day)?s?\\b\\.?", "Mo"),
            new Rewrite("\\btue(s|sdays?)?\\b\\.?", "Tu"),
            new Rewrite("\\bwed(s|nesdays?)?\\b\\.?", "We"),
            new Rewrite("\\bthu(r|rs|rsdays?)?\\b\\.?", "Th"),
            new Rewrite("\\bfri(days?)?\\b\\.?", "Fr"),
            new Rewrite("\\bsat(urdays?)?\\b\\.?", "Sa"),
            new Rewrite("\\bsun(days?)?\\b\\.?", "Su"),
            new Rewrite("\\b(jan|feb)r?uary\\b", "$1"),
            new Rewrite("\\b(?=march|april|june|july|august|sept|october|november|december)(\\w{3})\\w+", "$1"),
            new Rewrite("\\b(daily|every ?day)\\b", "Mo-Su"),
            new Rewrite("\\bweekdays\\b", "Mo-Fr"),
            new Rewrite("\\bweekends?\\b", "Sa-Su"),
            new Rewrite("\\b(public |bank )?holidays?\\b", "PH"),
            new Rewrite("\\bnoon\\b", "12:00"),
            new Rewrite("\\bmidnight\\b", "24:00"),
            new Rewrite("\\b(open )?24 ?(h|hrs|hours)\\b(?! ?\\d)|\\balways open\\b|\\b24x7\\b", "00:00-24:00"),
            new Rewrite("\\s+(to|till|until|through)\\s+", "-"),
            new Rewrite("\\s*(&|\\band\\b)\\s*", ","),
            new Rewrite("\\b(from|uhr)\\b", ""),
            new Rewrite("(?<=\\d:\\d\\d|off)\\s+(?=(Mo|Tu|We|Th|Fr|Sa|Su|PH|Di|Mi|Do|So)\\b)", ", "),
            new Rewrite("(^|[;,])\\s*closed(?: on|:)? ((?:[-, ]*(?:Mo|Tu|We|Th|Fr|Sa|Su|PH)\\b){1,8})", "$1 $2 off"));

    private Spellings() {}

    /** Plain punctuation and digits. The meaning is unchanged. */
    static String tidied(String text) {
        return rewritten(Normalizer.normalize(text, Normalizer.Form.NFKC).strip(), PUNCTUATION);
    }

    /** Also English words for days, months and times. For text that is unreadable as it stands. */
    static String reworded(String text) {
        return rewritten(tidied(text), WORDS).strip();
    }

    private static String rewritten(String text, List<Rewrite> rewrites) {
        String result = text;
        for (Rewrite rewrite : rewrites) {
            result = rewrite.pattern().matcher(result).replaceAll(rewrite.replacement());
        }
        return result;
    }
}
