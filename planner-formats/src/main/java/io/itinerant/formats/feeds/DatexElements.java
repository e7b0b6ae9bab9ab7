package io.itinerant.formats.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds DATEX II elements at any depth, since each version and national extension wraps them in its own way. */
final class DatexElements {
    static final String GROUP_MEMBER = "locationContainedInGroup";
    static final String ITINERARY_STEP = "locationContainedInItinerary";

    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d{1,9}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d)?");

    private DatexElements() {}

    /** The outermost elements with one of the names. */
    static List<DocumentNode> find(DocumentNode parent, String... names) {
        return findOutside(Set.of(), parent, names);
    }

    static List<DocumentNode> findOutside(Set<String> skipped, DocumentNode parent, String... names) {
        List<DocumentNode> found = new ArrayList<>();
        collect(parent.json(), Set.of(names), skipped, found);
        return found;
    }

    /** The enum values of the elements with one of the names. */
    static Set<String> words(DocumentNode parent, String... names) {
        return find(parent, names).stream().map(DocumentNode::word).collect(Collectors.toSet());
    }

    static boolean saysBothWays(DocumentNode parent, String... names) {
        return words(parent, names).stream().anyMatch(direction -> direction.matches("both|bothways|alldirections"));
    }

    static boolean isTrue(DocumentNode flag) {
        return flag.word().equals("true") || flag.word().equals("1");
    }

    /** Empty if the parent has no such field. */
    static OptionalDouble number(DocumentNode parent, String name) {
        String text = parent.get(name).text();
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        } else if (!NUMBER.matcher(text).matches()) {
            throw new DocumentException(name + ": \"" + text + "\" is no number from 0 up, such as 2.5");
        }
        return OptionalDouble.of(Double.parseDouble(text));
    }

    private static void collect(JsonNode node, Set<String> names, Set<String> skipped, List<DocumentNode> found) {
        if (node.isArray()) {
            node.forEach(item -> collect(item, names, skipped, found));
        }
        node.properties().forEach(field -> {
            if (names.contains(field.getKey())) {
                found.addAll(new DocumentNode(field.getValue()).list());
            } else if (!skipped.contains(field.getKey())) {
                collect(field.getValue(), names, skipped, found);
            }
        });
    }
}
