package io.itinerant.web;

import io.itinerant.core.model.Place;
import io.itinerant.formats.text.Printable;
import io.javalin.http.Context;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which places a request asks for. */
final class PlaceFilter {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final int MAX_QUERY_LENGTH = 200;

    private PlaceFilter() {}

    static Predicate<Place> of(Context call) {
        return ofKind(call.queryParam("kind")).and(matching(call.queryParam("q")));
    }

    private static Predicate<Place> ofKind(@Nullable String given) {
        if (given == null || given.isEmpty()) {
            return place -> true;
        }
        Place.Kind kind = Stream.of(Place.Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> HttpProblem.bad(
                        "kind",
                        "must be one of " + Arrays.toString(Place.Kind.values()) + ", not " + Printable.quoted(given)));
        return place -> place.kind() == kind;
    }

    private static Predicate<Place> matching(@Nullable String query) {
        if (query == null || query.isBlank()) {
            return place -> true;
        }
        if (query.length() > MAX_QUERY_LENGTH) {
            throw HttpProblem.bad("q", "is longer than " + MAX_QUERY_LENGTH + " characters");
        }
        List<String> words = List.of(folded(query).split("\\s+", -1));
        return place -> {
            String text = folded(String.join(
                    " ",
                    place.id(),
                    Objects.requireNonNullElse(place.name(), ""),
                    Objects.requireNonNullElse(place.area(), ""),
                    String.join(" ", place.categories())));
            return words.stream().allMatch(text::contains);
        };
    }

    /** Without case and accents. Letters with a stroke have no decomposition in Unicode. */
    private static String folded(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ħ', 'h')
                .replace('ł', 'l')
                .replace('ø', 'o')
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replace("ß", "ss");
    }
}
