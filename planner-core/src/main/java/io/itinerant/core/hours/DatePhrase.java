package io.itinerant.core.hours;

import java.time.Month;
import java.util.List;
import java.util.stream.Stream;

/** Dates in words, such as "1 April to 30 September", "in winter" or "until March 2027". */
final class DatePhrase {
    private DatePhrase() {}

    static boolean isOneDay(Token dates) {
        return dates.has("ne")
                && !dates.has("-uf")
                && !Token.joined("", dates.parts()).startsWith("week");
    }

    /** "Closed until March" does not say when it is over, and "closed since March" when it began. */
    static boolean isEndless(Token dates) {
        return Token.kinds(dates.parts()).matches("[fu][^-uy]*");
    }

    /** @param lasting whether a date with a year is where they begin, as in "permanently closed May 2020" */
    static String syntaxOf(Token dates, Seasons seasons, boolean closing, boolean lasting) {
        String kinds = Token.kinds(dates.parts());
        int to = Math.max(kinds.lastIndexOf('-'), kinds.lastIndexOf('u'));
        List<Token> first = to > 0 ? dates.parts().subList(0, to) : dates.parts();
        List<Token> last = dates.parts().subList(Math.max(0, to), kinds.length());
        String start = dayOf(first, seasons, false, closing);
        String end = dayOf(last, seasons, true, closing);
        String startYear = valueOf("y", first);
        String endYear = valueOf("y", last);
        if (to == 0) {
            start = end.isEmpty() ? "" : "Jan 01";
            startYear = endYear.isEmpty() ? "" : "1900";
        } else if (to < 0
                && (kinds.startsWith("f") || (closing && !startYear.isEmpty() && (lasting || end.isEmpty())))) {
            return (startYear + " " + start).strip() + "+";
        } else if (!endYear.isEmpty() && (startYear.isEmpty() || to < 0)) {
            startYear = String.valueOf(Integer.parseInt(endYear) - (monthIn(start) > monthIn(end) ? 1 : 0));
        }
        String from = (startYear + " " + start).strip();
        String until = (endYear + " " + end).strip();
        return from.equals(until) ? from : from + "-" + until;
    }

    /** Without the year. */
    private static String dayOf(List<Token> date, Seasons seasons, boolean last, boolean closing) {
        String season = valueOf("s", date);
        return season.isEmpty()
                ? (valueOf("me", date) + " " + valueOf("n", date)).strip()
                : Vocabulary.syntaxOf(seasons.monthOf(season, last, closing), 3);
    }

    private static int monthIn(String day) {
        return Stream.of(Month.values())
                .filter(month -> day.startsWith(Vocabulary.syntaxOf(month, 3)))
                .findFirst()
                .orElse(Month.APRIL) // Easter, near enough to tell which end of a range comes first.
                .getValue();
    }

    private static String valueOf(String kinds, List<Token> date) {
        return Token.only(kinds, date).stream().map(Token::value).findFirst().orElse("");
    }
}
