package io.itinerant.formats.csv;

import io.itinerant.core.model.Place;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A header cell, understood.
 *
 * @param name the title without case, punctuation, unit and kind
 * @param kind the kind of place that the title names, as {@code hotel_cost} does
 */
record Column(
        int index,
        String title,
        String name,
        ColumnRole role,
        @Nullable Unit unit,
        Place.@Nullable Kind kind) {
    private static final Map<String, Place.Kind> PREFIXES = Map.of(
            "attraction", Place.Kind.ATTRACTION,
            "restaurant", Place.Kind.RESTAURANT,
            "hotel", Place.Kind.HOTEL);

    static Optional<Column> of(int index, String title) {
        String whole = plain(title);
        Optional<Column> exact = named(index, title, whole, null);
        if (exact.isPresent()) {
            return exact;
        }
        // By its ending and not by words, as VISITMINUTES has no word boundary.
        for (int cut = 0; cut < whole.length(); cut++) {
            Unit unit = Unit.named(whole.substring(cut)).orElse(null);
            if (unit == null) {
                continue;
            }
            ColumnRole bare = unit.isTime() ? ColumnRole.TIME : ColumnRole.DISTANCE;
            String rest = whole.substring(0, cut);
            Optional<Column> measured = rest.isEmpty()
                    ? Optional.of(new Column(index, title, "", bare, unit, null))
                    : named(index, title, rest, unit).or(() -> named(index, title, rest.replaceFirst("in$", ""), unit));
            // "Visits" is not a visit in seconds.
            boolean plural = whole.length() - cut == 1 && !words(title).contains(whole.substring(cut));
            if (!plural && measured.isPresent() && measured.get().takesUnit()) {
                return measured;
            }
        }
        return named(index, title, plain(title.replaceAll("[(\\[].*|(?i)[ _](eur|usd|gbp|twd|ntd)$", "")), null);
    }

    private static Optional<Column> named(int index, String title, String name, @Nullable Unit unit) {
        for (Map.Entry<String, Place.Kind> prefix : PREFIXES.entrySet()) {
            if (name.startsWith(prefix.getKey())) {
                String rest = name.replaceFirst(prefix.getKey() + "s?", "");
                return ColumnRole.named(rest)
                        .map(role -> role == ColumnRole.TYPE ? ColumnRole.CATEGORIES : role)
                        .map(role -> new Column(index, title, rest, role, unit, prefix.getValue()));
            }
        }
        Unit meant = unit == null && name.equals("ndist") ? Unit.KM : unit;
        return ColumnRole.named(name).map(role -> new Column(index, title, name, role, meant, null));
    }

    private boolean takesUnit() {
        return role == ColumnRole.VISIT
                || role == ColumnRole.WAIT
                || role == ColumnRole.TIME
                || role == ColumnRole.DISTANCE;
    }

    static String plain(String text) {
        return String.join("", words(text));
    }

    static List<String> words(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        List<String> words = new ArrayList<>(Arrays.asList(lower.split("[^\\p{L}\\p{N}]+")));
        words.remove("");
        return words;
    }
}
