package io.itinerant.core.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts what a sentence or a comment says of the hours into OpenStreetMap's syntax, clause by clause. */
final class Wording {
    /** What a clause says. */
    enum Says {
        OPEN,
        /** Times with an unknown word before them, such as "Lunch": they may be of something else. */
        LABELLED,
        /** The only days, without times. */
        ONLY,
        /** Days alone. After other clauses, they may be more of those that are closed. */
        DAYS,
        /** Days, and words that are not understood. */
        UNKNOWN,
        CLOSED,
        /** The bare word. */
        JUST_CLOSED,
        CLOSED_FOR_LONG,
        /** With words that may be a reason, or the name of a day. */
        PERHAPS_CLOSED,
        LAST_ENTRY,
        NOTHING
    }

    /** The syntax is one rule, or empty. The phrase is where the clause stands in the text. */
    record Clause(Says says, String syntax, Token phrase) {}

    /** Keeps the grammar's backtracking shallow. */
    private static final int MAX_TOKENS = 300;

    private static final String DAYS = "[DK](?:,?[DK])*";
    private static final String TIMES = "T(?:,?T(?!z))*";
    /** Not days that have times of their own, or a "closed" after them. */
    private static final String FREE = "(?![DK]*[Tz])";

    /** A "closed" that is about what stands before it. The grammar calls it z. */
    private static final Pattern CLOSED_AFTER = Pattern.compile("(?<=[DKT]|[DK],)c(?!,?[DK][DK,]*+(?![Tc])|T)");

    private static final Pattern CLAUSE = Pattern.compile(String.join(
            "|",
            "(?<split>" + DAYS + ",?[cx]" + DAYS + ",?" + TIMES + ")",
            "(?<closed>" + DAYS + "T?,?z|Tz|(?:K(?=[cx]D))?[cx],?" + DAYS + FREE + "|c(?:" + DAYS + ")?" + TIMES
                    + "|[cz])",
            "(?<open>w?(?:" + DAYS + ",?" + TIMES + "(?:K" + FREE + "|,K(?![DK,]*[Tz]))?"
                    + "|" + TIMES + "(?:" + DAYS + FREE + "|," + DAYS + "(?![DK,]*[Tz])|,?" + DAYS
                    + "(?=(?:,?T+[DK]+)+(?:$|,?c)))?))",
            "(?<days>w?" + DAYS + "w?)",
            "[^,]"));

    private final Seasons seasons;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Token> words;
    /** The "Apr-Sep" of "Apr-Sep: Mo-Fr 9-18, Sa 10-14". */
    private String period = "";

    private String lastStart = "";

    private Wording(List<Token> words, Seasons seasons) {
        this.words = words;
        this.seasons = seasons;
    }

    static List<Clause> clausesOf(String text, Seasons seasons) {
        List<Token> words = Tokenizer.tokensOf(text);
        if (words.size() > MAX_TOKENS) {
            return List.of(new Clause(Says.NOTHING, "", Token.of('w', "", words)));
        }
        Wording wording = new Wording(words, seasons);
        wording.read(wording.withoutAsides(Phrases.of(words)));
        return wording.clauses;
    }

    /** An unknown word matters only before a clause, or after days that have no times. */
    private List<Token> withoutAsides(List<Token> phrases) {
        String kinds = Token.kinds(phrases);
        List<Token> kept = new ArrayList<>();
        for (int i = 0; i < kinds.length(); i++) {
            boolean leads = i == 0 || kinds.charAt(i - 1) == ',';
            boolean trails = kinds.substring(0, i).matches("(.*,)?w?[DK]+")
                    && kinds.substring(i + 1).matches("(,.*)?");
            if (kinds.charAt(i) == 'w' && !leads && !trails) {
                add(Says.NOTHING, "", phrases.subList(i, i + 1));
            } else if (kinds.charAt(i) != 'o') {
                kept.add(phrases.get(i));
            }
        }
        return kept;
    }

    private void read(List<Token> phrases) {
        Matcher found = CLAUSE.matcher(CLOSED_AFTER
                .matcher(Token.kinds(phrases))
                .replaceAll(c -> isAbout(phrases.get(c.start()), phrases.get(c.start() - 1)) ? "z" : "c"));
        while (found.find()) {
            List<Token> clause = phrases.subList(found.start(), found.end());
            if (found.group("split") != null) {
                int except = Math.max(found.group().indexOf('c'), found.group().indexOf('x'));
                List<Token> open = new ArrayList<>(clause.subList(0, except));
                open.addAll(Token.only("T", clause));
                open(open);
                close(clause.subList(except, found.group().indexOf('T')));
            } else if (found.group("closed") != null) {
                close(clause);
            } else if (found.group("open") != null) {
                open(clause);
            } else if (found.group("days") != null) {
                daysAlone(clause);
            } else if (!found.group().equals("x")) {
                add(found.group().equals("L") ? Says.LAST_ENTRY : Says.NOTHING, "", clause);
            }
        }
    }

    /** Times take only the bare word, or "closed for lunch" at midday: "10-18 closed in bad weather" opens. */
    private static boolean isAbout(Token closed, Token before) {
        return before.kind() != 'T'
                || closed.parts().size() == 1
                || (closed.hasValue("lunch") && before.value().matches("1[1-4]:..-1[2-6]:.."));
    }

    private void open(List<Token> clause) {
        String times = timesOf(clause, lastStart);
        if (times.startsWith("-")) {
            add(Says.NOTHING, "", clause);
            return;
        }
        lastStart = times.split("[-+]", -1)[0];
        Says says = clause.get(0).kind() == 'w' ? Says.LABELLED : Says.OPEN;
        List<Token> dates = Token.only("K", clause);
        String own = datesOf(
                dates.stream().filter(date -> !DatePhrase.isOneDay(date)).toList());
        String days = Token.joined(",", Token.only("D", clause));
        List<Token> feasts = dates.stream().filter(DatePhrase::isOneDay).toList();
        if (!own.isEmpty()) {
            period = clause.get(0).kind() == 'K' ? own : "";
        }
        if (feasts.isEmpty() || !own.isEmpty() || !days.isEmpty()) {
            add(says, (own.isEmpty() ? period : own) + " " + days + " " + times, clause);
        }
        if (!feasts.isEmpty()) {
            add(says, datesOf(feasts) + " " + times, clause);
        }
    }

    private void daysAlone(List<Token> clause) {
        String days = datesOf(Token.only("K", clause)) + " " + Token.joined(",", Token.only("D", clause));
        if (Token.kinds(clause).matches("[D,]+w")) {
            add(Says.UNKNOWN, days + " unknown", clause);
        } else if (Token.only("w", clause).isEmpty()) {
            add(Token.only("o", words).isEmpty() ? Says.DAYS : Says.ONLY, days, clause);
        } else {
            add(Says.NOTHING, "", clause);
        }
    }

    private void close(List<Token> clause) {
        Token closed = Token.only("cx", clause).get(0);
        boolean lasting = closed.has("pruf") && !closed.has("v");
        String kinds = Token.kinds(clause);
        if (closed.kind() == 'x'
                && !clauses.isEmpty()
                && clauses.get(clauses.size() - 1).says() == Says.CLOSED) {
            // An exception to a closing, as in "closed on Mondays except holidays".
            add(Says.NOTHING, "", clause);
            return;
        }
        if (closed.hasValue("other")) {
            add(Says.NOTHING, "", clause);
            return;
        }
        if (kinds.equals("c")) {
            add(lasting ? Says.CLOSED_FOR_LONG : bare(closed), "off", clause);
            return;
        }
        if ((lasting && kinds.contains("T") && !kinds.contains("K"))
                || Token.only("K", clause).stream().anyMatch(DatePhrase::isEndless)) {
            add(Says.CLOSED_FOR_LONG, "off", clause);
            return;
        }
        if (!lasting && closed.has("wvnt")) {
            add(Says.NOTHING, "", Token.only("wvnt", closed.parts()));
        }
        // "Mondays and in January" is either, and "Mondays in January" is both.
        for (Matcher both = Pattern.compile("[DK](?:[cx]?[DK])*|^cT|^Tc").matcher(kinds); both.find(); ) {
            List<Token> when = clause.subList(both.start(), both.end());
            String dates = Token.only("K", when).stream()
                    .map(date -> DatePhrase.syntaxOf(date, seasons, true, lasting))
                    .collect(Collectors.joining(","));
            String days = Token.joined(",", Token.only("D", when));
            add(Says.CLOSED, dates + " " + days + " " + timesOf(clause, "00:00") + " off", clause);
        }
    }

    private static Says bare(Token closed) {
        if (closed.has("vqnt") || closed.hasValue("break")) {
            return Says.NOTHING;
        }
        return closed.has("w") ? Says.PERHAPS_CLOSED : Says.JUST_CLOSED;
    }

    private String datesOf(List<Token> dates) {
        return dates.stream()
                .map(date -> DatePhrase.syntaxOf(date, seasons, false, false))
                .collect(Collectors.joining(","));
    }

    /** {@code start} is that of a span that has only an end. */
    private static String timesOf(List<Token> clause, String start) {
        return Token.only("T", clause).stream()
                .map(span -> (span.value().startsWith("-") ? start : "") + span.value())
                .collect(Collectors.joining(","));
    }

    private void add(Says says, String syntax, List<Token> clause) {
        clauses.add(new Clause(says, syntax.strip(), clause.size() == 1 ? clause.get(0) : Token.of(',', "", clause)));
    }
}
