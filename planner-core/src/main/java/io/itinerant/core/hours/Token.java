package io.itinerant.core.hours;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A word, number or phrase of hours that are not in OpenStreetMap's syntax. Its kind is one character, so that the
 * grammar can be regular expressions over the kinds of a text's tokens.
 *
 * <pre>
 * d a weekday or holiday   t a time of day      c closed                      l last entry
 * m a month                a all day            x except                      b before
 * n a small number         h an hour            o only                        w an unknown word
 * y a year                 i a minute           p for long: "temporarily"
 * e a feast                f from               r closed for long: "renovation"
 * s a season               u until              q at times: "during"
 * - to                     , and                v in part or on occasion: "kitchen", "rain"
 * D days                   K dates              T a span of times             L a last entry and its time
 * </pre>
 *
 * @param value in OpenStreetMap's syntax, where it has one
 * @param start where it begins in the text
 * @param parts the tokens of a phrase
 */
record Token(char kind, String value, int start, int end, List<Token> parts) {
    /** The phrase that some tokens make. */
    static Token of(char kind, String value, List<Token> parts) {
        return new Token(kind, value, parts.get(0).start, parts.get(parts.size() - 1).end, List.copyOf(parts));
    }

    static String kinds(List<Token> tokens) {
        return tokens.stream().map(token -> String.valueOf(token.kind)).collect(Collectors.joining());
    }

    static List<Token> only(String kinds, List<Token> tokens) {
        return tokens.stream().filter(token -> kinds.indexOf(token.kind) >= 0).toList();
    }

    static String joined(String separator, List<Token> tokens) {
        return tokens.stream().map(Token::value).collect(Collectors.joining(separator));
    }

    Token as(char newKind, String newValue) {
        return new Token(newKind, newValue, start, end, parts);
    }

    boolean hasValue(String wanted) {
        return parts.stream().anyMatch(part -> part.value.equals(wanted));
    }

    /** Whether one of its parts is of one of these kinds. */
    boolean has(String kinds) {
        return !only(kinds, parts).isEmpty();
    }
}
