package io.itinerant.formats.csv;

import io.itinerant.core.model.Place;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets may leave open. Null means that the user has not said.
 *
 * @param kind of the places whose rows give none
 * @param unit of the travel values whose header names none
 * @param speed in km/h, for distances without a time
 * @param bothWays whether a link also serves the way back, where that has no value of its own
 * @param popularityMax the top of the sheets' scale of popularity
 */
public record CsvSettings(
        String region,
        Place.@Nullable Kind kind,
        @Nullable Unit unit,
        @Nullable Double speed,
        @Nullable Boolean bothWays,
        @Nullable Unit visitUnit,
        @Nullable Double popularityMax,
        @Nullable Decimal decimal) {
    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }
}
