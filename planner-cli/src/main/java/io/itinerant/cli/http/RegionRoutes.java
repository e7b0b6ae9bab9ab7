package io.itinerant.cli.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.cli.http.view.Graphs;
import io.itinerant.cli.http.view.View;
import io.itinerant.cli.json.JsonOutput;
import io.itinerant.cli.text.Printable;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.javalin.http.Context;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads regions, their places and their closures. */
final class RegionRoutes {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final int LONGEST_QUERY = 200;

    private RegionRoutes() {}

    static void regions(Context call, View view) {
        Replies.json(
                call,
                Replies.items(view.graphs().all().stream().map(RegionRoutes::summary))
                        .toString());
    }

    static void region(Context call, View view) {
        Replies.json(call, summary(graphOf(call, view)).toString());
    }

    static void places(Context call, View view) {
        Graphs.Graph graph = graphOf(call, view);
        Predicate<Place> wanted = ofKind(call.queryParam("kind")).and(matching(call.queryParam("q")));
        Replies.json(
                call,
                Page.of(call)
                        .cut(graph.places(), wanted, place -> json(place, graph))
                        .toString());
    }

    static void place(Context call, View view) {
        Graphs.Graph graph = graphOf(call, view);
        Place place = graph.places().get(call.pathParam("id"));
        if (place == null) {
            throw Problem.missing("id", "place", call.pathParam("id"));
        }
        Replies.json(call, json(place, graph).toString());
    }

    static void closures(Context call, View view) {
        Graphs.Graph graph = graphOf(call, view);
        Replies.json(
                call,
                Replies.items(graph.closures().values().stream().map(closure -> json(closure, graph)))
                        .toString());
    }

    static Graphs.Graph graphOf(Context call, View view) {
        String region = call.pathParam("region");
        return view.graphs().find(region).orElseThrow(() -> Problem.missing("region", "region", region));
    }

    private static ObjectNode json(Event event, Graphs.Graph graph) {
        return JsonOutput.fieldsOf(event, graph.region().timeZone());
    }

    private static ObjectNode summary(Graphs.Graph graph) {
        ObjectNode region =
                json(graph.region(), graph).put("places", graph.places().size());
        DoubleSummaryStatistics lat = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lon = new DoubleSummaryStatistics();
        for (Place place : graph.places().values()) {
            Location location = place.location();
            if (location != null) {
                lat.accept(location.lat());
                lon.accept(location.lon());
            }
        }
        if (lat.getCount() > 0) {
            region.putObject("bounds")
                    .put("south", lat.getMin())
                    .put("west", lon.getMin())
                    .put("north", lat.getMax())
                    .put("east", lon.getMax());
        }
        return region;
    }

    private static Predicate<Place> ofKind(@Nullable String given) {
        if (given == null || given.isEmpty()) {
            return place -> true;
        }
        Place.Kind kind = Stream.of(Place.Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> Problem.bad(
                        "kind",
                        "must be one of " + Arrays.toString(Place.Kind.values()) + ", not " + Printable.quoted(given)));
        return place -> place.kind() == kind;
    }

    private static Predicate<Place> matching(@Nullable String query) {
        if (query == null || query.isBlank()) {
            return place -> true;
        }
        if (query.length() > LONGEST_QUERY) {
            throw Problem.bad("q", "is longer than " + LONGEST_QUERY + " characters");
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
