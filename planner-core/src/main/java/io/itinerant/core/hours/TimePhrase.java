package io.itinerant.core.hours;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A span of times in words, such as "9 to 5" or "from 6pm". */
final class TimePhrase {
    private static final int NOON = 12 * 60;
    private static final Pattern TWELVE_HOUR = Pattern.compile("(?i)(?<![\\d:.\\[])(?:"
            + "(?:0?[6-9]|1[0-2])(?:[:.]\\d\\d)? ?- ?(?:[1-9]|[4-9][:.]\\d\\d)(?![\\d:.\\]]| ?[ap])"
            + "|[1-6](?:[:.]\\d\\d)? ?- ?[\\d:.]+ ?p)");

    private TimePhrase() {}

    /** Whether it may hold a span such as "9-5" or "1-5pm", which the parser would run through the night. */
    static boolean hidesAfternoon(String text) {
        return TWELVE_HOUR.matcher(text).find();
    }

    /** With only an end, as in "until 21:00", the start is left out. */
    static String syntaxOf(List<Token> span) {
        List<Token> times = Token.only("t", span);
        String first = times.get(0).value();
        if (times.size() == 1) {
            return span.get(0).kind() == 'u' ? "-" + clock(first, 0) : clock(first, 0) + "+";
        }
        String last = times.get(1).value();
        int start = minuteOf(first);
        int end = minuteOf(last);
        boolean earlyEnd = isOneDigit(last) && start < NOON + 60 && end <= start;
        boolean earlyStart = isOneDigit(first) && start < 5 * 60 && end > start && end < NOON;
        boolean pastNoon = earlyStart || (earlyEnd && (end >= 4 * 60 || last.length() == 1));
        boolean startsPastNoon = earlyStart || (isOneDigit(first) && start < 6 * 60 && end > start + NOON);
        return clock(first, startsPastNoon ? NOON : 0) + "-" + clock(last, pastNoon ? NOON : 0);
    }

    /** From midnight; negative for a time of the sun's, or a number that is no hour. */
    static int minuteOf(String time) {
        if (!time.matches("\\d\\d?(:\\d\\d)?")) {
            return -1;
        }
        String[] parts = time.split(":", -1);
        return 60 * Integer.parseInt(parts[0]) + (parts.length > 1 ? Integer.parseInt(parts[1]) : 0);
    }

    /** Such a time may be on the twelve-hour clock. */
    static boolean isOneDigit(String time) {
        return time.matches("[1-9](:\\d\\d)?");
    }

    private static String clock(String time, int later) {
        int minute = minuteOf(time) + later;
        return minute < later ? time : String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }
}
