package io.itinerant.formats.osm;

import io.itinerant.core.model.Place;
import java.util.Collections;
import java.util.List;

/** Popularity and visit length. The map records neither, but mappers spend their care on what people visit. */
final class PlaceRating {
    private static final double LARGE_METERS = 200;
    private static final double LARGE_CHURCH_METERS = 65;
    private static final double TOWER_METERS = 50;
    private static final double FAMOUS = 7;
    private static final int BRIEF_MINUTES = 15;

    private PlaceRating() {}

    static double popularity(Feature feature) {
        Tags tags = feature.tags();
        double points = feature.type().popularity()
                + (tags.has("website", "contact:website", "url") ? 0.5 : 0)
                + (tags.has("opening_hours") ? 0.5 : 0)
                + (feature.type().kind() == Place.Kind.ATTRACTION ? fame(feature) : standing(tags));
        // A statue with many articles is still no morning's outing.
        double max = feature.type().minutes() <= BRIEF_MINUTES ? 6 : 10;
        return Math.round(10 * Math.min(max, points)) / 10.0;
    }

    static int visitMinutes(Feature feature) {
        double factor = 1
                + (popularity(feature) >= FAMOUS ? 0.35 : 0)
                + (isLarge(feature) ? 0.35 : 0)
                - (isWatchtower(feature) ? 0.6 : 0);
        return 5 * (int) Math.round(feature.type().minutes() * factor / 5);
    }

    private static double fame(Feature feature) {
        Tags tags = feature.tags();
        boolean worldHeritage =
                tags.is("heritage", "1") || tags.is("heritage:operator", "whc", "unesco") || tags.has("ref:whc");
        boolean article = tags.values().keySet().stream().anyMatch(key -> key.startsWith("wikipedia"));
        return (article ? 1.5 : tags.has("wikidata") ? 1 : 0)
                + (tags.is("tourism", "attraction") ? 1.5 : 0)
                + (worldHeritage ? 3 : tags.has("heritage") ? 0.5 : 0)
                + Math.min(2.5, 0.6 * Math.log1p((double) tags.otherNames()) / Math.log(2))
                + (tags.has("fee") ? 0.5 : 0)
                + (tags.has("image", "wikimedia_commons") ? 1 : 0)
                + (feature.signposted() ? (tags.is("tourism", "attraction") ? 2.5 : 1) : 0)
                + (isLarge(feature) ? 1 : 0)
                - (isWatchtower(feature) ? 1.5 : 0)
                - (mayBeShut(feature) ? 1 : 0);
    }

    private static boolean isLarge(Feature feature) {
        return feature.meters()
                >= (feature.type().categories().contains("religion") ? LARGE_CHURCH_METERS : LARGE_METERS);
    }

    /** Forts and parish churches are listed and written about whether or not they take visitors. */
    private static boolean mayBeShut(Feature feature) {
        return !Collections.disjoint(feature.type().categories(), List.of("castle", "religion"))
                && !feature.tags().has("tourism", "opening_hours", "fee");
    }

    /** Every tower and battery is tagged as a castle. */
    private static boolean isWatchtower(Feature feature) {
        return feature.type().categories().contains("castle")
                && feature.meters() > 0
                && feature.meters() < TOWER_METERS;
    }

    private static double standing(Tags tags) {
        String stars = tags.get("stars");
        return (stars.matches("[1-7].*") ? Math.min(5, stars.charAt(0) - '0') - 2 : 0)
                + (tags.has("wikipedia", "wikidata") ? 1.5 : 0)
                + (tags.has("cuisine") ? 0.5 : 0)
                + (tags.is("cuisine", "regional", "local") ? 0.5 : 0)
                + (tags.has("phone", "contact:phone") ? 0.5 : 0);
    }
}
