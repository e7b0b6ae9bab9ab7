package io.itinerant.core.hours;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts hours that are written in words into {@link Token}s. A time keeps a leading zero only if it is certain. */
final class Tokenizer {
    private static final Pattern ISO_DATE = Pattern.compile("(20\\d\\d)-(0[1-9]|1[0-2])-([0-3]\\d)");
    /** With slashes, only where the day cannot be taken for a month. */
    private static final Pattern DAY_FIRST = Pattern.compile("([0-3]?\\d)\\.(0?[1-9]|1[0-2])\\.(20\\d\\d)?"
            + "|(1[3-9]|2\\d|3[01])/(0?[1-9]|1[0-2])(?:/(20\\d\\d))?(?!\\d)");

    private static final Pattern YEAR = Pattern.compile("20(?!00)\\d\\d(?!\\d)");
    private static final Pattern WEEKS = Pattern.compile("week \\d\\d?(?:-\\d\\d?(?:/\\d+)?)?");
    private static final Pattern TIME = Pattern.compile("([0-2]?\\d)"
            + "(?:(?:[:.h時]| h ?)([0-5]\\d)[h分]?|(00|15|30|45)|( ?h(?![a-z])|時(?!間)))?(?!\\d)"
            + "(?: ?([ap])\\.? ?m(?![a-z])\\.?)?");
    private static final Pattern NUMBER = Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|er|\\.(?= ?\\p{L}|-))?(?!\\d)");
    private static final Pattern NTH = Pattern.compile("\\[[-,\\d]+]");
    private static final Pattern WORD = Pattern.compile("\\d+|\\p{IsIdeographic}|[\\p{L}\\p{M}&&\\P{IsIdeographic}]+");
    /** Everyday words that are also short for a day or a month. */
    private static final Pattern NO_NAME = Pattern.compile(
            "(?:[Ww]e|so|do|di|may|out|set|ago) (?!off|closed|to |and |bis |und |geschl)(?=\\p{Ll}{2})");

    private final String text;
    private final String folded;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Tokenizer(String text) {
        this.text = text;
        folded = Vocabulary.folded(text);
    }

    static List<Token> tokensOf(String text) {
        Tokenizer tokenizer = new Tokenizer(text);
        while (tokenizer.at < text.length()) {
            tokenizer.at = tokenizer.next();
        }
        return tokenizer.tokens;
    }

    /** Adds what stands here, and returns where it ends. */
    private int next() {
        Matcher found = NO_NAME.matcher(text).region(at, text.length());
        if (found.lookingAt() && !folded.startsWith("may be", at)) {
            return found.end();
        }
        found = WEEKS.matcher(folded).region(at, folded.length());
        if (found.lookingAt()) {
            return add('e', found.group(), found.end());
        }
        for (int end = Math.min(folded.length(), at + Vocabulary.LONGEST); end > at; end--) {
            Vocabulary.Meaning meaning = endsWord(end) ? Vocabulary.meaningOf(folded.substring(at, end)) : null;
            if (meaning != null) {
                boolean nth = meaning.kind() == 'd' && sees(found.region(end, folded.length()), NTH);
                return nth ? add('d', meaning.value() + found.group(), found.end()) : word(meaning, end);
            }
        }
        found.region(at, folded.length());
        if (sees(found, ISO_DATE)) {
            return date(found.group(3), found.group(2), found.group(1), found.end());
        } else if (sees(found, DAY_FIRST)) {
            int first = found.group(1) != null ? 1 : 4;
            return date(found.group(first), found.group(first + 1), found.group(first + 2), found.end());
        } else if (sees(found, YEAR)) {
            return add('y', found.group(), found.end());
        } else if (sees(found, TIME) && found.end() > found.end(1)) {
            return add('t', timeOf(found), found.end());
        } else if (sees(found, NUMBER)) {
            return add('n', found.group(1), found.end());
        } else if (sees(found, WORD)) {
            return add(Character.isDigit(folded.charAt(at)) ? 'n' : 'w', found.group(), found.end());
        }
        return switch (folded.charAt(at)) {
            case '-', '+', '(' -> add(folded.charAt(at), "", at + 1);
            case ',', '&', '/', '|', ')', '.', '!', ';', '。' -> add(',', "", at + 1);
            default -> at + 1;
        };
    }

    /** The dot of "Mon." ends nothing. */
    private int word(Vocabulary.Meaning meaning, int end) {
        int after = end - at <= 4 && folded.startsWith(".", end) && meaning.kind() != 'c' ? end + 1 : end;
        return meaning.kind() == Vocabulary.FILLER ? after : add(meaning.kind(), meaning.value(), after);
    }

    /** "Mo10-12" begins with a word, but "24h00" does not. */
    private boolean endsWord(int end) {
        char next = end < folded.length() ? folded.charAt(end) : ' ';
        return Character.isDigit(folded.charAt(at))
                ? !Character.isLetterOrDigit(next)
                : !isSpaced(folded.charAt(end - 1)) || !isSpaced(next);
    }

    /** Whether it is a letter of a script that puts spaces between words. */
    private static boolean isSpaced(char letter) {
        return Character.isLetter(letter) && letter < '\u3000';
    }

    private static boolean sees(Matcher matcher, Pattern pattern) {
        return matcher.usePattern(pattern).lookingAt();
    }

    private static String timeOf(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        String minutes = time.group(2) != null ? time.group(2) : time.group(3) != null ? time.group(3) : "00";
        if (time.group(5) != null && hour <= 12) {
            hour = hour % 12 + (time.group(5).equals("p") ? 12 : 0);
        } else if (!time.group().contains("h")) {
            return time.group(1) + ":" + minutes;
        }
        return String.format(Locale.ROOT, "%02d:%s", hour, minutes);
    }

    private int date(String day, String month, @Nullable String year, int end) {
        add('n', day, end);
        add('m', Vocabulary.syntaxOf(Month.of(Integer.parseInt(month)), 3), end);
        return year == null ? end : add('y', year, end);
    }

    private int add(char kind, String value, int end) {
        tokens.add(new Token(kind, value, at, end, List.of()));
        return end;
    }
}
