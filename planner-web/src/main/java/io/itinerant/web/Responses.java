package io.itinerant.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.Itinerary;
import io.itinerant.formats.export.ExportFormat;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes responses, always in UTF-8. */
final class Responses {
    private Responses() {}

    static void send(Context call, String mediaType, String text) {
        call.contentType(mediaType).result(text.getBytes(StandardCharsets.UTF_8));
    }

    static void json(Context call, String json) {
        send(call, "application/json", json);
    }

    static void json(Context call, JsonNode json) {
        json(call, json.toString());
    }

    static void download(Context call, String name, ExportFormat format, List<Itinerary> itineraries) {
        String text = format.render(itineraries);
        String file = name.replaceAll("[^\\w-]", "_") + "." + extensionOf(format);
        call.header("Content-Disposition", "attachment; filename=\"" + file + "\"");
        send(call, format.mediaType(), text);
    }

    static String extensionOf(ExportFormat format) {
        return format.name().toLowerCase(Locale.ROOT);
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode items(Stream<? extends JsonNode> items) {
        ObjectNode list = object();
        items.forEachOrdered(list.putArray("items")::add);
        return list;
    }
}
