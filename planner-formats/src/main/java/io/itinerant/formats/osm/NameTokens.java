package io.itinerant.formats.osm;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names as sets of words, without case, accents or order, so that they can be compared. */
final class NameTokens {
    private static final Pattern ACCENTS = Pattern.compile("[\\x{300}-\\x{36f}'’`]");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    private NameTokens() {}

    static List<Set<String>> of(Tags tags) {
        return Stream.concat(
                        Stream.of("name", "alt_name", "int_name", "official_name")
                                .map(tags::get),
                        tags.translations().stream())
                .map(NameTokens::words)
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
    }

    /** Whether one of {@code longer} has every word of one of {@code shorter} that has at least {@code min}. */
    static boolean contain(List<Set<String>> longer, List<Set<String>> shorter, int min) {
        return shorter.stream()
                .anyMatch(name -> name.size() >= min && longer.stream().anyMatch(other -> other.containsAll(name)));
    }

    private static Set<String> words(String name) {
        String plain = ACCENTS.matcher(Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("")
                .replace('ħ', 'h') // Unicode does not decompose letters with a stroke.
                .replace('ł', 'l')
                .replace('ø', 'o')
                .replace('đ', 'd')
                .replace("ß", "ss");
        return GAPS.splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                .collect(Collectors.toSet());
    }
}
