package io.itinerant.formats.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentParser;
import java.util.List;

/** Reads the list of a region's closures that the HTTP API gives. */
final class HeldClosures {
    private HeldClosures() {}

    static List<String> ids(String text, String region) {
        JsonNode items = DocumentParser.parse(text).json().path("items");
        if (!items.isArray()) {
            throw new DocumentException("has no \"items\", so it is no answer to GET /api/regions/ID/closures");
        }
        if (!items.valueStream().allMatch(item -> item.path("region").asText().equals(region))) {
            throw new DocumentException("lists what is not of the region " + region);
        }
        return items.valueStream().map(item -> item.path("id").asText()).toList();
    }
}
