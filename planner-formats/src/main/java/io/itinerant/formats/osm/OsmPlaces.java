package io.itinerant.formats.osm;

import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.formats.text.ProgressListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places of an extract, by kind and then the most popular first, and the counts of elements that became none.
 *
 * @param merged elements that were another mapping of a place
 * @param unlocated ways and relations with no point in the extract
 * @param notices about tags that could not be read; they hold the map's text
 */
public record OsmPlaces(List<Place> places, int merged, int unnamed, int unlocated, List<String> notices) {
    /** No plan depends on less, and a place may have no more. */
    private static final double MIN_RADIUS_METERS = 10;

    private static final double MAX_RADIUS_METERS = 100_000;

    /**
     * Reads a PBF or XML file.
     *
     * @param language whose names to prefer to the local ones, such as "en"
     * @throws IOException with a message for the user, if the file is unreadable or no map
     */
    public static OsmPlaces read(Path file, Region region, @Nullable String language, ProgressListener progress)
            throws IOException {
        FeatureReader reader = new FeatureReader();
        List<Feature> features = reader.read(file, progress);
        TimeTags times = new TimeTags(region.timeZone(), reader.timeZones());
        List<Place> places = Deduplicator.merged(features).stream()
                .map(feature -> times.fill(place(feature, region.id(), language), feature)
                        .build())
                .sorted(Comparator.comparing(Place::kind)
                        .thenComparingDouble(place -> -place.popularity())
                        .thenComparing(Place::id))
                .toList();
        return new OsmPlaces(
                places, features.size() - places.size(), reader.unnamed(), reader.unlocated(), times.notices());
    }

    private static Place.Builder place(Feature feature, String region, @Nullable String language) {
        Tags tags = feature.tags();
        String translated = language == null ? null : tags.first("name:" + language);
        double radius = Math.min(MAX_RADIUS_METERS, Math.ceil(feature.radiusMeters()));
        return Place.builder(region, feature.id(), feature.type().kind())
                .name(translated == null ? tags.name() : translated)
                .location(feature.location())
                .area(tags.first("addr:district", "addr:suburb", "addr:city"))
                .categories(feature.type().allCategories(tags))
                .popularity(PlaceRating.popularity(feature))
                .visitMinutes(
                        feature.type().kind() == Place.Kind.ATTRACTION
                                ? PlaceRating.visitMinutes(feature)
                                : feature.type().minutes())
                .openingHours(tags.first("opening_hours"))
                .radiusMeters(radius < MIN_RADIUS_METERS ? null : radius);
    }
}
