package io.itinerant.core.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins {@link Token}s into phrases: days, dates, spans of times, last entries and the words around "closed". */
final class Phrases {
    private static final String DATE = "(?:y?(?:mn|nm|[mes])y?|y)";

    private List<Token> tokens;

    private Phrases(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Of the kinds D, K, T, L, c, x, o, w and the comma. */
    static List<Token> of(List<Token> words) {
        Phrases phrases = new Phrases(words);
        phrases.join("l[qwdDfu-]*(?:(?:(?:n?[hi])+|[tn](?=b))(?:b[qwv]*c?)?|[tn](?!,n)(?:,t(?![-u]))*)", 'L');
        phrases.drop("h|q(?=[dDmnytes])");
        phrases.times();
        phrases.days();
        phrases.dates();
        phrases.closings();
        return phrases.tokens;
    }

    private void times() {
        rewrite("(?<=[tn][-u])a", all -> List.of(all.get(0).as('t', "24:00")));
        rewrite("a", all -> List.of(all.get(0).as('T', all.get(0).value())));
        // Beside a month, "10-18" is its days only if the text closes something or has other times.
        String hours = Token.kinds(tokens).matches(".*[cxt].*")
                ? "(?<![mn]|[cx][mn,-]{0,20})n[-u]n(?!m)|n[-u]n(?=m[-u]m)|(?<=m[-u]m)n[-u]n"
                : "(?<!m)n[-u]n(?!m)|n[-u]n(?=m(?![-un,]*[nT]))|n[-u]n(?=m[-u]m)|(?<=m)n[-u]n(?![mn])";
        rewrite(
                hours + "|(?<=mn|[cx])n[-u]n(?![mn,])|(?<!m)n[-u]t|t[-u][ny](?!m)|(?<![mn])[fu]n(?![-umn]|,n)",
                span -> span.stream().map(Phrases::asTime).toList());
        rewrite(
                "f?t[-u]t\\+?|ft|t[-u+]|ut|tt(?![-u])",
                span -> List.of(Token.of('T', TimePhrase.syntaxOf(span), span)));
    }

    private static Token asTime(Token token) {
        return switch (token.kind()) {
            case 'n' -> token.as('t', token.value());
            case 'y' -> token.as('t', "20:" + token.value().substring(2));
            default -> token;
        };
    }

    private void days() {
        // "mar" is Tuesday in French, Italian and Spanish.
        rewrite(
                "m(?=[-u]d)|(?<=d[-u])m",
                month -> month.get(0).value().equals("Mar")
                        ? List.of(month.get(0).as('d', "Tu"))
                        : month);
        rewrite("f?d(?:[-u]d)?", days -> List.of(Token.of('D', Token.joined("-", Token.only("d", days)), days)));
    }

    private void dates() {
        // "Summer (April-October)" needs no guess at the months.
        drop("s\\(?(?=f?(?:n?m|e))|(?<=mn),(?=y)");
        rewrite("[(+]", mark -> List.of(mark.get(0).as(',', "")));
        rewrite("(?<!n)mn(?:[-u,]n(?!m))+", days -> withMonth(days, days.get(0)));
        rewrite("(?<!m)(?:n[-u,]+)+nm", days -> withMonth(days, days.get(days.size() - 1)));
        join("[fu]?" + DATE + "(?:[-u]" + DATE + ")?", 'K');
    }

    /** Gives each day of "24, 25 and 31 December" the month. */
    private static List<Token> withMonth(List<Token> days, Token month) {
        List<Token> dates = new ArrayList<>();
        for (Token token : Token.only("n-u,", days)) {
            dates.add(token);
            if (token.kind() == 'n') {
                dates.add(token.as('m', month.value()));
            }
        }
        return dates;
    }

    private void closings() {
        drop("-");
        join("[cprqvwufnt]*c[cprqvwufnt]*|^p*r[pr]*(?=$|,|K)", 'c');
        drop("[quf]");
        join("[^DKTLcxo,]+", 'w');
        rewrite(",{2,}", commas -> commas.subList(0, 1));
        drop("^,|,$");
    }

    private void join(String kinds, char kind) {
        rewrite(kinds, parts -> List.of(Token.of(kind, "", parts)));
    }

    private void drop(String kinds) {
        rewrite(kinds, parts -> List.of());
    }

    private void rewrite(String kinds, UnaryOperator<List<Token>> change) {
        List<Token> result = new ArrayList<>();
        int done = 0;
        for (Matcher found = Pattern.compile(kinds).matcher(Token.kinds(tokens)); found.find(); done = found.end()) {
            result.addAll(tokens.subList(done, found.start()));
            result.addAll(change.apply(tokens.subList(found.start(), found.end())));
        }
        result.addAll(tokens.subList(done, tokens.size()));
        tokens = result;
    }
}
