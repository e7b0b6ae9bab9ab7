package io.itinerant.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.formats.text.Printable;
import io.itinerant.formats.text.Suggestions;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Single JSON values. Another spelling is taken where it can mean only one thing, as with a number in quotes. */
final class Scalars {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Pattern INSTANT =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:[\\d:.]+) ?(Z|[-+][\\d:]+)?");
    private static final String AN_INSTANT = "a date and time such as 2027-05-03T10:00:00+02:00";
    private static final String A_DATE = "a date such as 2027-05-03";

    private Scalars() {}

    static void expect(boolean holds, String expected, JsonNode json) {
        if (!holds) {
            throw mismatch(expected, json);
        }
    }

    static JsonNode present(JsonNode json) {
        if (json.isMissingNode() || json.isNull()) {
            throw Binding.fault("is required");
        }
        return json;
    }

    /** A whole number passes as text, since ids often are numbers. */
    static String text(JsonNode json) {
        expect(json.isTextual() || json.isIntegralNumber(), "text in quotes", json);
        return json.asText();
    }

    static boolean truth(JsonNode json) {
        String word = json.asText().strip();
        expect(word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false"), "true or false", json);
        return word.equalsIgnoreCase("true");
    }

    static double number(JsonNode json) {
        return json.isNumber() ? json.doubleValue() : decimal(json, "a number").doubleValue();
    }

    static long whole(JsonNode json, long max) {
        if (json.isInt()) {
            return json.intValue();
        }
        BigDecimal value = decimal(json, "a whole number");
        expect(value.stripTrailingZeros().scale() <= 0, "a whole number", json);
        expect(value.abs().compareTo(BigDecimal.valueOf(max)) <= 0, "at most " + max + " in size", json);
        return value.longValue();
    }

    private static BigDecimal decimal(JsonNode json, String expected) {
        String digits = json.asText().strip();
        expect(NUMBER.matcher(digits).matches(), expected, json);
        return new BigDecimal(digits);
    }

    /** The one of {@code symbols} that is meant, in any case. */
    static String symbol(JsonNode json, Collection<String> symbols) {
        String given = text(json);
        String plain = given.strip().replace('-', '_').replace(' ', '_');
        for (String symbol : symbols) {
            if (symbol.equalsIgnoreCase(plain)) {
                return symbol;
            }
        }
        throw Binding.fault("unknown value " + Printable.quoted(given) + "; " + Suggestions.hint(given, symbols));
    }

    static Instant instant(JsonNode json, Supplier<ZoneId> localZone) {
        Matcher parts = INSTANT.matcher(json.asText().strip().toUpperCase(Locale.ROOT));
        expect(parts.matches(), AN_INSTANT, json);
        try {
            LocalDateTime local = LocalDateTime.parse(parts.group(1) + "T" + parts.group(2));
            ZoneId zone = parts.group(3) == null ? localZone.get() : ZoneOffset.of(parts.group(3));
            return local.atZone(zone).toInstant().truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeException e) {
            throw mismatch(AN_INSTANT, json);
        }
    }

    static LocalDate date(JsonNode json) {
        try {
            return LocalDate.parse(json.asText().strip());
        } catch (DateTimeException e) {
            throw mismatch(A_DATE, json);
        }
    }

    private static IllegalArgumentException mismatch(String expected, JsonNode json) {
        String found =
                switch (json.getNodeType()) {
                    case OBJECT -> "an object";
                    case ARRAY -> "a list";
                    case STRING -> Printable.quoted(json.asText());
                    default -> json.asText();
                };
        return Binding.fault("must be " + expected + ", not " + found);
    }
}
