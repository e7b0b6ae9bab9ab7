package io.itinerant.web;

import io.itinerant.formats.text.Printable;

/** Reads a number from a parameter or a header, or answers 400. */
final class WholeNumber {
    private WholeNumber() {}

    static int parse(String field, String text, int min, int max) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw HttpProblem.bad(
                    field, "must be a whole number from " + min + " to " + max + ", not " + Printable.quoted(text));
        }
        return Integer.parseInt(text);
    }
}
