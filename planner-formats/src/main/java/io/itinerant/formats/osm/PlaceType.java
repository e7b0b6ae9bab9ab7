package io.itinerant.formats.osm;

import io.itinerant.core.model.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a place is, with the popularity and visit length of an ordinary one.
 *
 * @param common whether most of its kind are of no interest to a traveller, so that one needs a sign of fame
 */
record PlaceType(
        Place.Kind kind,
        String key,
        List<String> values,
        double popularity,
        int minutes,
        boolean common,
        List<String> categories) {
    /** The first that matches decides, so the particular comes before the general. */
    private static final List<PlaceType> ALL = List.of(
            business(Place.Kind.HOTEL, "tourism", "hotel resort", 4, "hotel"),
            business(Place.Kind.HOTEL, "tourism", "guest_house motel", 3, "guest_house"),
            business(Place.Kind.HOTEL, "tourism", "hostel", 2, "hostel"),
            business(Place.Kind.RESTAURANT, "amenity", "restaurant biergarten", 4, "restaurant"),
            business(Place.Kind.RESTAURANT, "amenity", "fast_food food_court", 1, "fast_food"),
            sight("tourism", "theme_park", 4, 180, "theme_park family"),
            sight("leisure", "water_park", 3, 180, "theme_park family"),
            sight("tourism", "zoo", 3.5, 150, "zoo family nature"),
            sight("tourism", "aquarium", 4, 90, "aquarium family"),
            sight("tourism", "museum", 4, 75, "museum culture"),
            sight("tourism", "gallery", 2, 40, "gallery art culture"),
            sight("historic", "archaeological_site", 2.5, 45, "archaeology history"),
            sight("historic", "castle palace fort citadel", 2.5, 60, "castle history architecture"),
            sight("historic", "citywalls district", 3, 60, "old_town history architecture"),
            sight("building", "cathedral basilica", 3.5, 45, "religion architecture"),
            ifNoted("amenity", "place_of_worship monastery", 2, 25, "religion architecture"),
            ifNoted("historic", "church monastery temple", 2, 25, "religion history"),
            ifNoted("building", "church temple mosque synagogue", 2, 25, "religion architecture"),
            sight("natural", "beach", 3.5, 90, "beach nature"),
            sight("leisure", "beach_resort", 2, 90, "beach"),
            sight("natural", "cave_entrance arch hot_spring geyser", 2.5, 40, "nature"),
            sight("waterway", "waterfall", 3, 30, "nature"),
            sight("tourism", "viewpoint", 2.5, 20, "viewpoint nature"),
            sight("historic", "ruins manor city_gate tower aqueduct ship", 1.5, 20, "history"),
            sight("historic", "monument", 1.5, 15, "monument history"),
            ifNoted("historic", "memorial tomb", 0.5, 15, "monument history"),
            ifNoted("tourism", "artwork", 0.5, 10, "art"),
            ifNoted("amenity", "fountain", 1, 10, "monument"),
            ifNoted("leisure", "garden", 2.5, 40, "garden park nature"),
            ifNoted("leisure", "park", 2.5, 40, "park nature"),
            ifNoted("leisure", "nature_reserve", 2, 75, "nature"),
            ifNoted("amenity", "marketplace", 2.5, 45, "market shopping food"),
            ifNoted("place", "square", 2, 20, "square architecture"),
            ifNoted("man_made", "lighthouse windmill", 1.5, 20, "architecture"),
            sight("tourism", "attraction", 1.5, 40, "sight"));

    private static final double GREAT_CHURCH_METERS = 65;
    private static final double GREAT_PARK_METERS = 500;

    static Optional<PlaceType> of(Tags tags) {
        List<PlaceType> matching =
                ALL.stream().filter(type -> type.matches(tags)).toList();
        return matching.stream()
                .filter(type -> type.admits(tags, 0))
                .findFirst()
                .or(() -> matching.stream().findFirst())
                .filter(type -> !isShut(tags) && !(type.kind == Place.Kind.ATTRACTION && isTrifle(tags)));
    }

    /** Whether one with these tags, and so many meters across, is of interest. */
    boolean admits(Tags tags, double meters) {
        if (!common || isNoted(tags)) {
            return true;
        } else if (categories.contains("religion")) {
            return meters >= GREAT_CHURCH_METERS;
        }
        return key.equals("leisure") && (meters >= GREAT_PARK_METERS || tags.otherNames() > 0);
    }

    /** The categories of every type of this kind that the tags match: a museum in a castle is both. */
    List<String> allCategories(Tags tags) {
        Stream<String> others = ALL.stream()
                .filter(type -> type.kind == kind && type.matches(tags) && !type.values.contains("attraction"))
                .flatMap(type -> type.categories.stream());
        List<String> details = new ArrayList<>();
        if (kind == Place.Kind.RESTAURANT) {
            details.addAll(tags.list("cuisine"));
            Stream.of("vegetarian", "vegan", "halal", "kosher")
                    .filter(diet -> tags.is("diet:" + diet, "yes", "only"))
                    .forEach(details::add);
        } else if (kind == Place.Kind.ATTRACTION) {
            details.addAll(tags.list("museum"));
            if (tags.has("historic", "heritage")) {
                details.add("history");
            }
        }
        return Stream.of(categories.stream(), others, details.stream())
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    private boolean matches(Tags tags) {
        return tags.values().containsKey(key) && !Collections.disjoint(tags.list(key), values);
    }

    private static boolean isNoted(Tags tags) {
        return tags.is("tourism", "attraction")
                || tags.has("wikipedia", "wikidata", "heritage", "image")
                || tags.is("garden:type", "botanical")
                || tags.otherNames() >= 3;
    }

    private static boolean isShut(Tags tags) {
        return tags.is("access", "private", "no", "military")
                || tags.get("opening_hours").matches("(?i)closed|off")
                || ((tags.is("disused", "yes") || tags.is("abandoned", "yes")) && !tags.has("historic"));
    }

    /** Too small to travel to, for sport only, or a part of something else, such as a ride or an enclosure. */
    private static boolean isTrifle(Tags tags) {
        return Stream.of("memorial", "memorial:type")
                        .anyMatch(
                                key -> tags.is(key, "plaque", "blue_plaque", "stolperstein", "bust", "stone", "bench"))
                || tags.is("historic", "plaque", "wayside_shrine", "wayside_cross", "boundary_stone", "milestone")
                || tags.is("attraction", "animal", "amusement_ride", "roller_coaster", "carousel", "water_slide")
                || tags.is("zoo", "enclosure")
                || tags.is("sport", "scuba_diving", "climbing")
                || tags.is("historic", "wreck")
                || tags.is("type", "route");
    }

    private static PlaceType business(Place.Kind kind, String key, String values, double popularity, String category) {
        return new PlaceType(kind, key, words(values), popularity, 60, false, List.of(category));
    }

    private static PlaceType sight(String key, String values, double popularity, int minutes, String categories) {
        return new PlaceType(Place.Kind.ATTRACTION, key, words(values), popularity, minutes, false, words(categories));
    }

    private static PlaceType ifNoted(String key, String values, double popularity, int minutes, String categories) {
        return new PlaceType(Place.Kind.ATTRACTION, key, words(values), popularity, minutes, true, words(categories));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
