package io.itinerant.routing.roads;

import com.graphhopper.reader.osm.OSMRestrictionException;
import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import io.itinerant.core.model.TravelMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives GraphHopper the one value of a turn restriction that applies to a mode. It would pass over a relation that has
 * several. A restriction that holds only at some times is kept at all times.
 */
final class TurnRestrictionTags extends RestrictionTagParser {
    private static final Pattern TIMED = Pattern.compile("\\s*((?:no|only)_\\w+)\\s*@[^<>=]*");

    private final TravelMode mode;

    TurnRestrictionTags(TravelMode mode, BooleanEncodedValue forbidden) {
        super(vehiclesOf(mode), forbidden);
        this.mode = mode;
    }

    /** From the most general to the most specific. */
    private static List<String> vehiclesOf(TravelMode mode) {
        return AccessTags.keysOf(mode).stream().skip(1).toList();
    }

    @Override
    public @Nullable Result parseRestrictionTags(Map<String, Object> tags) throws OSMRestrictionException {
        Map<String, Object> own = new HashMap<>(Map.of("except", tags.getOrDefault("except", "")));
        Stream.concat(Stream.of("restriction"), vehiclesOf(mode).stream().map(vehicle -> "restriction:" + vehicle))
                .forEach(key -> {
                    Matcher timed = TIMED.matcher(String.valueOf(tags.get(key + ":conditional")));
                    if (tags.containsKey(key)) {
                        own.put("restriction", tags.get(key));
                    } else if (timed.matches()) {
                        own.putIfAbsent("restriction", timed.group(1));
                    }
                });
        return String.valueOf(own.get("restriction")).matches("(no|only)_.*") ? super.parseRestrictionTags(own) : null;
    }
}
