package io.itinerant.formats.lists;

import io.itinerant.core.model.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets may leave open. Null means that the user has not said.
 *
 * @param kind of the places whose rows give none
 * @param unit of the travel values whose header names none
 * @param speed in km/h, for distances without a time
 * @param bothWays whether a link also serves the way back, where that has no value of its own
 * @param popularityMax the top of the sheets' scale of popularity
 * @param columns each as FIELD=HEADER
 * @param lenient whether a bad cell or row is left out, and does not stop the import
 */
public record ListSettings(
        String region,
        Place.@Nullable Kind kind,
        @Nullable Unit unit,
        @Nullable Double speed,
        @Nullable Boolean bothWays,
        @Nullable Unit visitUnit,
        @Nullable Double popularityMax,
        @Nullable Decimal decimal,
        List<String> columns,
        boolean lenient,
        Locations locations) {
    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** Whether each place must have them. */
    public enum Locations {
        OPTIONAL,
        UNLESS_LINKED,
        REQUIRED
    }
}
