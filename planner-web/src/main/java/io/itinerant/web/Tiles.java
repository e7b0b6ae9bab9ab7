package io.itinerant.web;

import io.itinerant.formats.text.BadInputException;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The console's base map.
 *
 * @param url a template with {z}, {x} and {y}, or null for none
 * @param attribution plain text
 */
public record Tiles(@Nullable String url, String attribution) {
    public static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    private static final String OSM_CREDIT = "© OpenStreetMap contributors";
    // The origin goes into a header, so it may hold nothing but a host and a port.
    private static final Pattern TEMPLATE =
            Pattern.compile("(https?://(?:\\{s}\\.)?([A-Za-z0-9.-]+)(?::\\d{1,5})?)/[!-~]+");

    /** From the flags. Roads that are drawn from an OpenStreetMap file need its credit too. */
    public static Tiles of(String given, @Nullable String attribution, boolean osmRoads) {
        Set<String> credits = new LinkedHashSet<>();
        boolean none = given.equalsIgnoreCase("none");
        if (!none) {
            Matcher parts = TEMPLATE.matcher(given);
            if (!parts.matches() || !Stream.of("{z}", "{x}", "y}").allMatch(given::contains)) {
                throw new BadInputException("itinerant: --tiles must be none or a URL such as " + OPEN_STREET_MAP);
            }
            String host = parts.group(2);
            boolean osm = ("." + host).endsWith(".openstreetmap.org");
            credits.add(Objects.requireNonNullElse(attribution, osm ? OSM_CREDIT : "Tiles: " + host));
        } else if (attribution != null) {
            credits.add(attribution);
        }
        if (osmRoads && credits.stream().noneMatch(credit -> credit.contains("OpenStreetMap"))) {
            credits.add(OSM_CREDIT);
        }
        return new Tiles(none ? null : given, String.join(", ", credits));
    }

    /** As a source of a Content-Security-Policy. */
    Optional<String> source() {
        return Optional.ofNullable(url)
                .map(TEMPLATE::matcher)
                .filter(Matcher::matches)
                .map(parts -> parts.group(1).replace("{s}", "*"));
    }
}
